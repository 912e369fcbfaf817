<?xml version="1.0" encoding="UTF-8"?>
<msms_pipeline_analysis date="2020-01-01T00:00:00" xmlns="http://regis-web.systemsbiology.net/pepXML" summary_xml="/data/interact-treated_002.pep.xml">
<analysis_summary analysis="peptideprophet" time="2020-01-01T00:00:00">
<peptideprophet_summary version="simulated" author="simulated" min_prob="0.05" options="">
<inputfile name="/data/treated_002.pep.xml"/>
</peptideprophet_summary>
</analysis_summary>
<msms_run_summary base_name="/data/treated_002" raw_data_type="raw" raw_data=".mzML">
<sample_enzyme name="trypsin">
<specificity cut="KR" no_cut="P" sense="C"/>
</sample_enzyme>
<search_summary base_name="/data/treated_002" search_engine="Comet" precursor_mass_type="monoisotopic" fragment_mass_type="monoisotopic" search_id="1">
<search_database local_path="/data/proteins.fasta" type="AA"/>
<aminoacid_modification aminoacid="M" massdiff="15.994915" mass="147.035400" variable="Y" symbol="*"/>
<aminoacid_modification aminoacid="C" massdiff="57.021464" mass="160.030649" variable="N"/>
</search_summary>
<spectrum_query spectrum="treated_002.00002.00002.3" start_scan="2" end_scan="2" precursor_neutral_mass="1196.625370" assumed_charge="3" index="1" retention_time_sec="42.4">
<search_result>
<search_hit hit_rank="1" peptide="GGSAPVGQAVAQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1196.626150" massdiff="-0.000780" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.248"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1274.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.40E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2478"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00004.00004.2" start_scan="4" end_scan="4" precursor_neutral_mass="1002.457327" assumed_charge="2" index="2" retention_time_sec="84.7">
<search_result>
<search_hit hit_rank="1" peptide="GPWQEQMK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1002.459290" massdiff="-0.001963" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.435"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1330.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.15E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4355"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00006.00006.2" start_scan="6" end_scan="6" precursor_neutral_mass="1108.520666" assumed_charge="2" index="3" retention_time_sec="127.1">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001756" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.538"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1061.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.43E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="2.5384"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00008.00008.2" start_scan="8" end_scan="8" precursor_neutral_mass="1020.456738" assumed_charge="2" index="4" retention_time_sec="169.4">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="0.001508" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="3.550"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1065.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.33E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5502"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00010.00010.2" start_scan="10" end_scan="10" precursor_neutral_mass="1800.757532" assumed_charge="2" index="5" retention_time_sec="211.8">
<search_result>
<search_hit hit_rank="1" peptide="LWACDYSCSLQEGGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1800.755930" massdiff="0.001602" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.233"/>
<search_score name="deltacn" value="0.040"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="369.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.28E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0798" all_ntt_prob="(0.0000,0.0000,0.0798)">
<search_score_summary>
<parameter name="fval" value="0.2327"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00012.00012.2" start_scan="12" end_scan="12" precursor_neutral_mass="1869.979945" assumed_charge="2" index="6" retention_time_sec="254.1">
<search_result>
<search_hit hit_rank="1" peptide="ELEASSALTASQQPLLGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1869.979570" massdiff="0.000375" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.336"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1300.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.45E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3357"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00014.00014.2" start_scan="14" end_scan="14" precursor_neutral_mass="856.445059" assumed_charge="2" index="7" retention_time_sec="296.5">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="0.004799" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.874"/>
<search_score name="deltacn" value="0.471"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1162.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.07E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9430" all_ntt_prob="(0.0000,0.0000,0.9430)">
<search_score_summary>
<parameter name="fval" value="2.8738"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.005"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00016.00016.2" start_scan="16" end_scan="16" precursor_neutral_mass="2136.994738" assumed_charge="2" index="8" retention_time_sec="338.8">
<search_result>
<search_hit hit_rank="1" peptide="TGADPWGVPVPMYEQYGVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2136.993830" massdiff="0.000908" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="TGADPWGVPVPM[147]YEQYGVR">
<mod_aminoacid_mass position="12" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="2.117"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="635.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.09E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="1.1173"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00018.00018.3" start_scan="18" end_scan="18" precursor_neutral_mass="1214.636673" assumed_charge="3" index="9" retention_time_sec="381.2">
<search_result>
<search_hit hit_rank="1" peptide="GQGLSVNASVQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1214.636730" massdiff="-0.000057" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="4.174"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1252.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.67E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1743"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00020.00020.3" start_scan="20" end_scan="20" precursor_neutral_mass="2314.000450" assumed_charge="3" index="10" retention_time_sec="423.5">
<search_result>
<search_hit hit_rank="1" peptide="AGNQLTMADTTYHLGDGDCFK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2313.999400" massdiff="0.001050" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="AGNQLTMADTTYHLGDGDCFK">
<mod_aminoacid_mass position="19" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.482"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1344.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.23E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="3.4821"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00022.00022.2" start_scan="22" end_scan="22" precursor_neutral_mass="958.511732" assumed_charge="2" index="11" retention_time_sec="465.9">
<search_result>
<search_hit hit_rank="1" peptide="GSLEDLLGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="958.508330" massdiff="0.003402" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.259"/>
<search_score name="deltacn" value="0.453"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1277.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.25E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9065" all_ntt_prob="(0.0000,0.0000,0.9065)">
<search_score_summary>
<parameter name="fval" value="3.2590"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00024.00024.2" start_scan="24" end_scan="24" precursor_neutral_mass="1763.814149" assumed_charge="2" index="12" retention_time_sec="508.2">
<search_result>
<search_hit hit_rank="1" peptide="AQSTMEVAGYNHLSEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1763.814830" massdiff="-0.000681" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.153"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1245.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.15E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1529"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00026.00026.2" start_scan="26" end_scan="26" precursor_neutral_mass="1236.535693" assumed_charge="2" index="13" retention_time_sec="550.6">
<search_result>
<search_hit hit_rank="1" peptide="DFQNDETVNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1236.537080" massdiff="-0.001387" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.063"/>
<search_score name="deltacn" value="0.320"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="918.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.20E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6398" all_ntt_prob="(0.0000,0.0000,0.6398)">
<search_score_summary>
<parameter name="fval" value="2.0630"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00028.00028.2" start_scan="28" end_scan="28" precursor_neutral_mass="2290.989315" assumed_charge="2" index="14" retention_time_sec="592.9">
<search_result>
<search_hit hit_rank="1" peptide="SESYSGSPGWGHDPTLVCEAR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="3" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2290.991270" massdiff="-0.001955" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="SESYSGSPGWGHDPTLVCEAR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.139"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1241.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.50E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1388"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00030.00030.2" start_scan="30" end_scan="30" precursor_neutral_mass="2296.097086" assumed_charge="2" index="15" retention_time_sec="635.3">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="-0.000014" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.423"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1326.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.78E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9966" all_ntt_prob="(0.0000,0.0000,0.9966)">
<search_score_summary>
<parameter name="fval" value="3.4227"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00032.00032.3" start_scan="32" end_scan="32" precursor_neutral_mass="1108.518278" assumed_charge="3" index="16" retention_time_sec="677.6">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000632" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.777"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1133.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.62E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="2.7767"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00034.00034.2" start_scan="34" end_scan="34" precursor_neutral_mass="916.536006" assumed_charge="2" index="17" retention_time_sec="720.0">
<search_result>
<search_hit hit_rank="1" peptide="TSQLVLTR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="916.534170" massdiff="0.001836" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="1.540"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="461.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.42E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.5397"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00036.00036.2" start_scan="36" end_scan="36" precursor_neutral_mass="1037.467506" assumed_charge="2" index="18" retention_time_sec="762.4">
<search_result>
<search_hit hit_rank="1" peptide="PSVGDYASDK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1037.466530" massdiff="0.000976" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="rev_tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.146"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="343.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.37E+00"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.1458"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00038.00038.2" start_scan="38" end_scan="38" precursor_neutral_mass="2329.057389" assumed_charge="2" index="19" retention_time_sec="804.7">
<search_result>
<search_hit hit_rank="1" peptide="SLPSWSAYPSNQVYVMGCAGR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2329.061950" massdiff="-0.004561" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="rev_tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="SLPSWSAYPSNQVYVMGCAGR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.765"/>
<search_score name="deltacn" value="0.383"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1129.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.87E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7658" all_ntt_prob="(0.0000,0.0000,0.7658)">
<search_score_summary>
<parameter name="fval" value="2.7649"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.005"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00040.00040.3" start_scan="40" end_scan="40" precursor_neutral_mass="1412.656196" assumed_charge="3" index="20" retention_time_sec="847.1">
<search_result>
<search_hit hit_rank="1" peptide="GGTASDVVFEFER" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1412.657170" massdiff="-0.000974" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.636"/>
<search_score name="deltacn" value="0.066"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="490.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.15E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1312" all_ntt_prob="(0.0000,0.0000,0.1312)">
<search_score_summary>
<parameter name="fval" value="0.6355"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00042.00042.2" start_scan="42" end_scan="42" precursor_neutral_mass="2109.032462" assumed_charge="2" index="21" retention_time_sec="889.4">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000522" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.420"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1326.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.89E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4204"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00044.00044.2" start_scan="44" end_scan="44" precursor_neutral_mass="1108.519141" assumed_charge="2" index="22" retention_time_sec="931.8">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000231" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.481"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1344.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.26E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="3.4814"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00046.00046.2" start_scan="46" end_scan="46" precursor_neutral_mass="2204.136444" assumed_charge="2" index="23" retention_time_sec="974.1">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="-0.000016" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.965"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1189.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.22E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9650"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00048.00048.2" start_scan="48" end_scan="48" precursor_neutral_mass="1002.460598" assumed_charge="2" index="24" retention_time_sec="1016.5">
<search_result>
<search_hit hit_rank="1" peptide="GPWQEQMK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1002.459290" massdiff="0.001308" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.234"/>
<search_score name="deltacn" value="0.389"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="970.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.21E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7789" all_ntt_prob="(0.0000,0.0000,0.7789)">
<search_score_summary>
<parameter name="fval" value="2.2342"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00050.00050.2" start_scan="50" end_scan="50" precursor_neutral_mass="1108.518645" assumed_charge="2" index="25" retention_time_sec="1058.8">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000265" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.403"/>
<search_score name="deltacn" value="0.491"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1320.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.85E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9816" all_ntt_prob="(0.0000,0.0000,0.9816)">
<search_score_summary>
<parameter name="fval" value="3.4027"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00052.00052.2" start_scan="52" end_scan="52" precursor_neutral_mass="1575.796960" assumed_charge="2" index="26" retention_time_sec="1101.2">
<search_result>
<search_hit hit_rank="1" peptide="GNLSLWPMELTSTK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1575.796660" massdiff="0.000300" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="4.258"/>
<search_score name="deltacn" value="0.492"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1277.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.26E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9849" all_ntt_prob="(0.0000,0.0000,0.9849)">
<search_score_summary>
<parameter name="fval" value="3.2580"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00054.00054.3" start_scan="54" end_scan="54" precursor_neutral_mass="1507.767197" assumed_charge="3" index="27" retention_time_sec="1143.5">
<search_result>
<search_hit hit_rank="1" peptide="ASLPQYSSTAVAWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="3" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1507.767070" massdiff="0.000127" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.111"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="633.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.29E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="1.1107"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00056.00056.3" start_scan="56" end_scan="56" precursor_neutral_mass="1875.921107" assumed_charge="3" index="28" retention_time_sec="1185.9">
<search_result>
<search_hit hit_rank="1" peptide="EMYWLSLHALTNPTGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P66215|SIM11_SIMEX" num_tot_proteins="3" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1875.918890" massdiff="0.002217" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1">
<alternative_protein protein="tr|O80018|O80018_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q92699|Q92699_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="EM[147]YWLSLHALTNPTGK">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="1.299"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="389.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.66E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.2988"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00058.00058.2" start_scan="58" end_scan="58" precursor_neutral_mass="2109.032031" assumed_charge="2" index="29" retention_time_sec="1228.2">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000091" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.141"/>
<search_score name="deltacn" value="0.456"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1242.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.45E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9116" all_ntt_prob="(0.0000,0.0000,0.9116)">
<search_score_summary>
<parameter name="fval" value="3.1407"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00060.00060.2" start_scan="60" end_scan="60" precursor_neutral_mass="2460.154263" assumed_charge="2" index="30" retention_time_sec="1270.6">
<search_result>
<search_hit hit_rank="1" peptide="GTLSLAQAQDQSVNECVQDELR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2460.155050" massdiff="-0.000787" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.646"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1093.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.66E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6463"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00062.00062.2" start_scan="62" end_scan="62" precursor_neutral_mass="1020.456600" assumed_charge="2" index="31" retention_time_sec="1312.9">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="0.001370" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="4.007"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1202.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.59E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0072"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00064.00064.2" start_scan="64" end_scan="64" precursor_neutral_mass="1104.543631" assumed_charge="2" index="32" retention_time_sec="1355.3">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="-0.001479" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.608"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1082.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.56E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6077"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00066.00066.3" start_scan="66" end_scan="66" precursor_neutral_mass="2585.203081" assumed_charge="3" index="33" retention_time_sec="1397.6">
<search_result>
<search_hit hit_rank="1" peptide="LPQTFAMEAWLWEESFWTSAR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P94448|SIM20_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2585.204890" massdiff="-0.001809" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1">
<alternative_protein protein="tr|Q66127|Q66127_SIMEX" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.894"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1168.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.84E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8944"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00068.00068.2" start_scan="68" end_scan="68" precursor_neutral_mass="1108.519914" assumed_charge="2" index="34" retention_time_sec="1440.0">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001004" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.495"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1348.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.77E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="3.4955"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00070.00070.3" start_scan="70" end_scan="70" precursor_neutral_mass="1108.516007" assumed_charge="3" index="35" retention_time_sec="1482.4">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.002903" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.367"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1310.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.21E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3672"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00072.00072.3" start_scan="72" end_scan="72" precursor_neutral_mass="1726.866391" assumed_charge="3" index="36" retention_time_sec="1524.7">
<search_result>
<search_hit hit_rank="1" peptide="STTETVPGTPLPSPSEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1726.862480" massdiff="0.003911" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="3.540"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1062.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.41E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="2.5400"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.004"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00074.00074.2" start_scan="74" end_scan="74" precursor_neutral_mass="1359.675936" assumed_charge="2" index="37" retention_time_sec="1567.1">
<search_result>
<search_hit hit_rank="1" peptide="ADVYTEGLHTVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1359.678250" massdiff="-0.002314" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="4.418"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1325.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.04E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4175"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00076.00076.2" start_scan="76" end_scan="76" precursor_neutral_mass="2166.042711" assumed_charge="2" index="38" retention_time_sec="1609.4">
<search_result>
<search_hit hit_rank="1" peptide="VPQEDLFQAGEWMFVQVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2166.045530" massdiff="-0.002819" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VPQEDLFQAGEWM[147]FVQVK">
<mod_aminoacid_mass position="13" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.800"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1140.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.16E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7999"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00078.00078.3" start_scan="78" end_scan="78" precursor_neutral_mass="1670.803014" assumed_charge="3" index="39" retention_time_sec="1651.8">
<search_result>
<search_hit hit_rank="1" peptide="GLTGTDHDMAGVVQVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1670.804580" massdiff="-0.001566" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GLTGTDHDM[147]AGVVQVR">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.706"/>
<search_score name="deltacn" value="0.494"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1111.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.44E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9872" all_ntt_prob="(0.0000,0.0000,0.9872)">
<search_score_summary>
<parameter name="fval" value="2.7056"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00080.00080.2" start_scan="80" end_scan="80" precursor_neutral_mass="1108.523705" assumed_charge="2" index="40" retention_time_sec="1694.1">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.004795" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.499"/>
<search_score name="deltacn" value="0.228"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="749.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.65E-04"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.4552" all_ntt_prob="(0.0000,0.0000,0.4552)">
<search_score_summary>
<parameter name="fval" value="1.4993"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.005"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00082.00082.2" start_scan="82" end_scan="82" precursor_neutral_mass="1196.627331" assumed_charge="2" index="41" retention_time_sec="1736.5">
<search_result>
<search_hit hit_rank="1" peptide="GGSAPVGQAVAQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1196.626150" massdiff="0.001181" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.174"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1252.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.67E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1743"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00084.00084.2" start_scan="84" end_scan="84" precursor_neutral_mass="1104.542560" assumed_charge="2" index="42" retention_time_sec="1778.8">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="-0.002550" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.457"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1337.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.22E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9983" all_ntt_prob="(0.0000,0.0000,0.9983)">
<search_score_summary>
<parameter name="fval" value="3.4566"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00086.00086.3" start_scan="86" end_scan="86" precursor_neutral_mass="1800.753075" assumed_charge="3" index="43" retention_time_sec="1821.2">
<search_result>
<search_hit hit_rank="1" peptide="LWACDYSCSLQEGGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1800.755930" massdiff="-0.002855" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.832"/>
<search_score name="deltacn" value="0.423"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1149.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.64E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8465" all_ntt_prob="(0.0000,0.0000,0.8465)">
<search_score_summary>
<parameter name="fval" value="2.8317"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00088.00088.2" start_scan="88" end_scan="88" precursor_neutral_mass="1108.519006" assumed_charge="2" index="44" retention_time_sec="1863.5">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000096" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.124"/>
<search_score name="deltacn" value="0.494"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1237.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.90E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9878" all_ntt_prob="(0.0000,0.0000,0.9878)">
<search_score_summary>
<parameter name="fval" value="3.1240"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00090.00090.2" start_scan="90" end_scan="90" precursor_neutral_mass="1002.461564" assumed_charge="2" index="45" retention_time_sec="1905.9">
<search_result>
<search_hit hit_rank="1" peptide="GPWQEQMK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1002.459290" massdiff="0.002274" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.847"/>
<search_score name="deltacn" value="0.486"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1154.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.41E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9713" all_ntt_prob="(0.0000,0.0000,0.9713)">
<search_score_summary>
<parameter name="fval" value="2.8469"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00092.00092.2" start_scan="92" end_scan="92" precursor_neutral_mass="1056.559092" assumed_charge="2" index="46" retention_time_sec="1948.2">
<search_result>
<search_hit hit_rank="1" peptide="AGLTQDTPVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1056.556350" massdiff="0.002742" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.039"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1211.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.99E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9968" all_ntt_prob="(0.0000,0.0000,0.9968)">
<search_score_summary>
<parameter name="fval" value="3.0390"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00094.00094.3" start_scan="94" end_scan="94" precursor_neutral_mass="2460.153859" assumed_charge="3" index="47" retention_time_sec="1990.6">
<search_result>
<search_hit hit_rank="1" peptide="GTLSLAQAQDQSVNECVQDELR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2460.155050" massdiff="-0.001191" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.674"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1102.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.53E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6739"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00096.00096.2" start_scan="96" end_scan="96" precursor_neutral_mass="2109.034490" assumed_charge="2" index="48" retention_time_sec="2032.9">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002550" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.148"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1244.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.28E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1475"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00098.00098.2" start_scan="98" end_scan="98" precursor_neutral_mass="1717.852004" assumed_charge="2" index="49" retention_time_sec="2075.3">
<search_result>
<search_hit hit_rank="1" peptide="DTASLVLLEEASEWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1717.852240" massdiff="-0.000236" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.192"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1257.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.32E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9973" all_ntt_prob="(0.0000,0.0000,0.9973)">
<search_score_summary>
<parameter name="fval" value="3.1916"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00100.00100.2" start_scan="100" end_scan="100" precursor_neutral_mass="2204.137704" assumed_charge="2" index="50" retention_time_sec="2117.6">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.001244" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.075"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1222.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.50E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9968" all_ntt_prob="(0.0000,0.0000,0.9968)">
<search_score_summary>
<parameter name="fval" value="3.0749"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00102.00102.2" start_scan="102" end_scan="102" precursor_neutral_mass="1717.849949" assumed_charge="2" index="51" retention_time_sec="2160.0">
<search_result>
<search_hit hit_rank="1" peptide="DTASLVLLEEASEWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1717.852240" massdiff="-0.002291" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.916"/>
<search_score name="deltacn" value="0.451"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1174.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.62E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9012" all_ntt_prob="(0.0000,0.0000,0.9012)">
<search_score_summary>
<parameter name="fval" value="2.9163"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00104.00104.2" start_scan="104" end_scan="104" precursor_neutral_mass="961.623765" assumed_charge="2" index="52" retention_time_sec="2202.4">
<search_result>
<search_hit hit_rank="1" peptide="TLVLLLYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="961.621180" massdiff="0.002585" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.646"/>
<search_score name="deltacn" value="0.497"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1093.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.68E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9949" all_ntt_prob="(0.0000,0.0000,0.9949)">
<search_score_summary>
<parameter name="fval" value="2.6459"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00106.00106.2" start_scan="106" end_scan="106" precursor_neutral_mass="1876.938504" assumed_charge="2" index="53" retention_time_sec="2244.7">
<search_result>
<search_hit hit_rank="1" peptide="GSTQQLALLSSASPMCVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1876.938650" massdiff="-0.000146" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<modification_info modified_peptide="GSTQQLALLSSASPMCVK">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.416"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="424.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.88E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.4164"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00108.00108.2" start_scan="108" end_scan="108" precursor_neutral_mass="1108.515915" assumed_charge="2" index="54" retention_time_sec="2287.1">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.002995" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.653"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1096.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.35E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6534"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00110.00110.2" start_scan="110" end_scan="110" precursor_neutral_mass="2204.136130" assumed_charge="2" index="55" retention_time_sec="2329.4">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="-0.000330" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.239"/>
<search_score name="deltacn" value="0.492"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1271.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.53E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9836" all_ntt_prob="(0.0000,0.0000,0.9836)">
<search_score_summary>
<parameter name="fval" value="3.2388"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00112.00112.2" start_scan="112" end_scan="112" precursor_neutral_mass="2329.059345" assumed_charge="2" index="56" retention_time_sec="2371.8">
<search_result>
<search_hit hit_rank="1" peptide="GACGMVYVQNSPYASWSPLSR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2329.061950" massdiff="-0.002605" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GACGMVYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.807"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="542.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.04E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.8067"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00114.00114.2" start_scan="114" end_scan="114" precursor_neutral_mass="2460.154978" assumed_charge="2" index="57" retention_time_sec="2414.1">
<search_result>
<search_hit hit_rank="1" peptide="GTLSLAQAQDQSVNECVQDELR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2460.155050" massdiff="-0.000072" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.305"/>
<search_score name="deltacn" value="0.371"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="991.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.47E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7419" all_ntt_prob="(0.0000,0.0000,0.7419)">
<search_score_summary>
<parameter name="fval" value="2.3048"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00116.00116.3" start_scan="116" end_scan="116" precursor_neutral_mass="1854.065193" assumed_charge="3" index="58" retention_time_sec="2456.5">
<search_result>
<search_hit hit_rank="1" peptide="QQHLSVHALFVLPPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P66215|SIM11_SIMEX" num_tot_proteins="3" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1854.062780" massdiff="0.002413" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1">
<alternative_protein protein="rev_tr|O80018|O80018_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q92699|Q92699_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.670"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="501.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.67E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6703"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00118.00118.3" start_scan="118" end_scan="118" precursor_neutral_mass="2109.032229" assumed_charge="3" index="59" retention_time_sec="2498.8">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000289" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.083"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1224.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.20E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0830"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00120.00120.3" start_scan="120" end_scan="120" precursor_neutral_mass="2109.031128" assumed_charge="3" index="60" retention_time_sec="2541.2">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000812" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.984"/>
<search_score name="deltacn" value="0.476"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1195.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.09E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9525" all_ntt_prob="(0.0000,0.0000,0.9525)">
<search_score_summary>
<parameter name="fval" value="2.9844"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00122.00122.2" start_scan="122" end_scan="122" precursor_neutral_mass="1884.981407" assumed_charge="2" index="61" retention_time_sec="2583.5">
<search_result>
<search_hit hit_rank="1" peptide="AEAVATNEENVQVTLLGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1884.979230" massdiff="0.002177" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.316"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1294.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.62E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3162"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00124.00124.2" start_scan="124" end_scan="124" precursor_neutral_mass="2109.032703" assumed_charge="2" index="62" retention_time_sec="2625.9">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000763" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.479"/>
<search_score name="deltacn" value="0.189"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="743.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.36E-04"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.3772" all_ntt_prob="(0.0000,0.0000,0.3772)">
<search_score_summary>
<parameter name="fval" value="1.4786"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00126.00126.3" start_scan="126" end_scan="126" precursor_neutral_mass="2121.000552" assumed_charge="3" index="63" retention_time_sec="2668.2">
<search_result>
<search_hit hit_rank="1" peptide="TGADPWGVPVPMYEQYGVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2120.998920" massdiff="0.001632" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.933"/>
<search_score name="deltacn" value="0.462"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1180.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.47E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9240" all_ntt_prob="(0.0000,0.0000,0.9240)">
<search_score_summary>
<parameter name="fval" value="2.9333"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00128.00128.2" start_scan="128" end_scan="128" precursor_neutral_mass="1108.518967" assumed_charge="2" index="64" retention_time_sec="2710.6">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000057" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.674"/>
<search_score name="deltacn" value="0.489"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1102.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.54E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9778" all_ntt_prob="(0.0000,0.0000,0.9778)">
<search_score_summary>
<parameter name="fval" value="2.6737"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00130.00130.2" start_scan="130" end_scan="130" precursor_neutral_mass="2204.138986" assumed_charge="2" index="65" retention_time_sec="2752.9">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.002526" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.345"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1303.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.37E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9997" all_ntt_prob="(0.0000,0.0000,0.9997)">
<search_score_summary>
<parameter name="fval" value="3.3455"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00132.00132.2" start_scan="132" end_scan="132" precursor_neutral_mass="1872.840670" assumed_charge="2" index="66" retention_time_sec="2795.3">
<search_result>
<search_hit hit_rank="1" peptide="VNSSLGSSTCTDEFELK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1872.841100" massdiff="-0.000430" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VNSSLGSSTCTDEFELK">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.601"/>
<search_score name="deltacn" value="0.497"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1080.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.94E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9947" all_ntt_prob="(0.0000,0.0000,0.9947)">
<search_score_summary>
<parameter name="fval" value="2.6011"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00134.00134.3" start_scan="134" end_scan="134" precursor_neutral_mass="2109.031324" assumed_charge="3" index="67" retention_time_sec="2837.6">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000616" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.047"/>
<search_score name="deltacn" value="0.399"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="914.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.41E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7988" all_ntt_prob="(0.0000,0.0000,0.7988)">
<search_score_summary>
<parameter name="fval" value="2.0471"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00136.00136.2" start_scan="136" end_scan="136" precursor_neutral_mass="1117.465737" assumed_charge="2" index="68" retention_time_sec="2880.0">
<search_result>
<search_hit hit_rank="1" peptide="GQEQDGEAER" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1117.463570" massdiff="0.002167" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.531"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1059.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.49E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5313"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00138.00138.2" start_scan="138" end_scan="138" precursor_neutral_mass="1173.590864" assumed_charge="2" index="69" retention_time_sec="2922.4">
<search_result>
<search_hit hit_rank="1" peptide="TEVYHLWAR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1173.593070" massdiff="-0.002206" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="rev_tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.683"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="504.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.21E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6826"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00140.00140.2" start_scan="140" end_scan="140" precursor_neutral_mass="2296.096034" assumed_charge="2" index="70" retention_time_sec="2964.7">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="-0.001066" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.065"/>
<search_score name="deltacn" value="0.064"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="619.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.89E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1273" all_ntt_prob="(0.0000,0.0000,0.1273)">
<search_score_summary>
<parameter name="fval" value="1.0648"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00142.00142.2" start_scan="142" end_scan="142" precursor_neutral_mass="1020.457454" assumed_charge="2" index="71" retention_time_sec="3007.1">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="0.002224" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="4.017"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1205.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.07E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0169"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00144.00144.3" start_scan="144" end_scan="144" precursor_neutral_mass="2109.034124" assumed_charge="3" index="72" retention_time_sec="3049.4">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002184" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.034"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1210.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.23E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0338"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00146.00146.2" start_scan="146" end_scan="146" precursor_neutral_mass="2279.021318" assumed_charge="2" index="73" retention_time_sec="3091.8">
<search_result>
<search_hit hit_rank="1" peptide="LYDQEAGSQAPFQGTPNDWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="20" tot_num_ions="38" calc_neutral_pep_mass="2279.024290" massdiff="-0.002972" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="3.679"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1103.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.36E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9987" all_ntt_prob="(0.0000,0.0000,0.9987)">
<search_score_summary>
<parameter name="fval" value="2.6786"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00148.00148.2" start_scan="148" end_scan="148" precursor_neutral_mass="958.508820" assumed_charge="2" index="74" retention_time_sec="3134.1">
<search_result>
<search_hit hit_rank="1" peptide="GSLEDLLGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="958.508330" massdiff="0.000490" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.075"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1222.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.51E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0745"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00150.00150.2" start_scan="150" end_scan="150" precursor_neutral_mass="1108.517011" assumed_charge="2" index="75" retention_time_sec="3176.5">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.001899" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.310"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1292.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.68E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3096"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00152.00152.3" start_scan="152" end_scan="152" precursor_neutral_mass="2109.035764" assumed_charge="3" index="76" retention_time_sec="3218.8">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.003824" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.492"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1347.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.90E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4917"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.004"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00154.00154.2" start_scan="154" end_scan="154" precursor_neutral_mass="2150.046677" assumed_charge="2" index="77" retention_time_sec="3261.2">
<search_result>
<search_hit hit_rank="1" peptide="VPQEDLFQAGEWMFVQVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2150.050620" massdiff="-0.003943" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.807"/>
<search_score name="deltacn" value="0.464"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1142.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.03E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9280" all_ntt_prob="(0.0000,0.0000,0.9280)">
<search_score_summary>
<parameter name="fval" value="2.8073"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.004"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00156.00156.2" start_scan="156" end_scan="156" precursor_neutral_mass="988.544540" assumed_charge="2" index="78" retention_time_sec="3303.5">
<search_result>
<search_hit hit_rank="1" peptide="STVDVLLDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="988.544050" massdiff="0.000490" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.508"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="452.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.70E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.5081"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00158.00158.2" start_scan="158" end_scan="158" precursor_neutral_mass="1670.805580" assumed_charge="2" index="79" retention_time_sec="3345.9">
<search_result>
<search_hit hit_rank="1" peptide="GLTGTDHDMAGVVQVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1670.804580" massdiff="0.001000" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GLTGTDHDM[147]AGVVQVR">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="4.124"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1237.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.89E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1243"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00160.00160.3" start_scan="160" end_scan="160" precursor_neutral_mass="2201.951765" assumed_charge="3" index="80" retention_time_sec="3388.2">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="-0.001745" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.634"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1090.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.22E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6340"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00162.00162.2" start_scan="162" end_scan="162" precursor_neutral_mass="1236.538227" assumed_charge="2" index="81" retention_time_sec="3430.6">
<search_result>
<search_hit hit_rank="1" peptide="DFQNDETVNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1236.537080" massdiff="0.001147" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.292"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1287.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.86E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2919"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00164.00164.2" start_scan="164" end_scan="164" precursor_neutral_mass="1020.456443" assumed_charge="2" index="82" retention_time_sec="3472.9">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="0.001213" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="3.031"/>
<search_score name="deltacn" value="0.356"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="909.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.65E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7114" all_ntt_prob="(0.0000,0.0000,0.7114)">
<search_score_summary>
<parameter name="fval" value="2.0306"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00166.00166.2" start_scan="166" end_scan="166" precursor_neutral_mass="2204.135969" assumed_charge="2" index="83" retention_time_sec="3515.3">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="-0.000491" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.190"/>
<search_score name="deltacn" value="0.446"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1257.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.34E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8928" all_ntt_prob="(0.0000,0.0000,0.8928)">
<search_score_summary>
<parameter name="fval" value="3.1903"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00168.00168.2" start_scan="168" end_scan="168" precursor_neutral_mass="1228.539722" assumed_charge="2" index="84" retention_time_sec="3557.6">
<search_result>
<search_hit hit_rank="1" peptide="VAPQCADEDPK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1228.539370" massdiff="0.000352" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VAPQCADEDPK">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.545"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1063.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.37E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5454"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00170.00170.2" start_scan="170" end_scan="170" precursor_neutral_mass="1966.903729" assumed_charge="2" index="85" retention_time_sec="3600.0">
<search_result>
<search_hit hit_rank="1" peptide="AVLFSGAGSVEDGQSEQMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="1966.905420" massdiff="-0.001691" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.945"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1183.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.37E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9452"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00172.00172.2" start_scan="172" end_scan="172" precursor_neutral_mass="856.442068" assumed_charge="2" index="86" retention_time_sec="3642.4">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="0.001808" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="1.597"/>
<search_score name="deltacn" value="0.080"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="479.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.02E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1595" all_ntt_prob="(0.0000,0.0000,0.1595)">
<search_score_summary>
<parameter name="fval" value="0.5967"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00174.00174.2" start_scan="174" end_scan="174" precursor_neutral_mass="2460.155491" assumed_charge="2" index="87" retention_time_sec="3684.7">
<search_result>
<search_hit hit_rank="1" peptide="GTLSLAQAQDQSVNECVQDELR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2460.155050" massdiff="0.000441" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="2.352"/>
<search_score name="deltacn" value="0.156"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="705.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.32E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.3115" all_ntt_prob="(0.0000,0.0000,0.3115)">
<search_score_summary>
<parameter name="fval" value="1.3516"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00176.00176.2" start_scan="176" end_scan="176" precursor_neutral_mass="1289.599496" assumed_charge="2" index="88" retention_time_sec="3727.1">
<search_result>
<search_hit hit_rank="1" peptide="VQDQQFGDTPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1289.600010" massdiff="-0.000514" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.123"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1236.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.93E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="3.1230"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00178.00178.2" start_scan="178" end_scan="178" precursor_neutral_mass="2109.034915" assumed_charge="2" index="89" retention_time_sec="3769.4">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002975" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.254"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1276.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.32E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2539"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00180.00180.2" start_scan="180" end_scan="180" precursor_neutral_mass="2465.125460" assumed_charge="2" index="90" retention_time_sec="3811.8">
<search_result>
<search_hit hit_rank="1" peptide="TLLFSYETEDEFGEEPVFASR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2465.127400" massdiff="-0.001940" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.005"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1201.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.71E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0051"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00182.00182.2" start_scan="182" end_scan="182" precursor_neutral_mass="1717.853427" assumed_charge="2" index="91" retention_time_sec="3854.1">
<search_result>
<search_hit hit_rank="1" peptide="DTASLVLLEEASEWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1717.852240" massdiff="0.001187" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.478"/>
<search_score name="deltacn" value="0.465"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1043.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.02E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9306" all_ntt_prob="(0.0000,0.0000,0.9306)">
<search_score_summary>
<parameter name="fval" value="2.4776"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00184.00184.3" start_scan="184" end_scan="184" precursor_neutral_mass="2109.034334" assumed_charge="3" index="92" retention_time_sec="3896.5">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002394" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.584"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1075.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.10E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9993" all_ntt_prob="(0.0000,0.0000,0.9993)">
<search_score_summary>
<parameter name="fval" value="2.5837"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00186.00186.2" start_scan="186" end_scan="186" precursor_neutral_mass="2306.166851" assumed_charge="2" index="93" retention_time_sec="3938.8">
<search_result>
<search_hit hit_rank="1" peptide="SVMSECAGVYVTLHLTPTLTK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2306.165010" massdiff="0.001841" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="SVMSECAGVYVTLHLTPTLTK">
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.682"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1104.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.25E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6816"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00188.00188.3" start_scan="188" end_scan="188" precursor_neutral_mass="1108.518714" assumed_charge="3" index="94" retention_time_sec="3981.2">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000196" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.569"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1070.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.20E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9974" all_ntt_prob="(0.0000,0.0000,0.9974)">
<search_score_summary>
<parameter name="fval" value="2.5687"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00190.00190.2" start_scan="190" end_scan="190" precursor_neutral_mass="2296.096472" assumed_charge="2" index="95" retention_time_sec="4023.5">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="-0.000628" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.600"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1080.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.00E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5999"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00192.00192.3" start_scan="192" end_scan="192" precursor_neutral_mass="1708.750097" assumed_charge="3" index="96" retention_time_sec="4065.9">
<search_result>
<search_hit hit_rank="1" peptide="ANESDGEQVLGFQCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P94448|SIM20_SIMEX" num_tot_proteins="2" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1708.747470" massdiff="0.002627" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1">
<alternative_protein protein="tr|Q66127|Q66127_SIMEX" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="ANESDGEQVLGFQCR">
<mod_aminoacid_mass position="14" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.564"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="469.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.23E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.5639"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00194.00194.2" start_scan="194" end_scan="194" precursor_neutral_mass="1108.520373" assumed_charge="2" index="97" retention_time_sec="4108.2">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001463" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.995"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1198.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.03E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9950"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00196.00196.3" start_scan="196" end_scan="196" precursor_neutral_mass="856.437786" assumed_charge="3" index="98" retention_time_sec="4150.6">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="-0.002474" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.104"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1231.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.49E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1043"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00198.00198.2" start_scan="198" end_scan="198" precursor_neutral_mass="1987.959041" assumed_charge="2" index="99" retention_time_sec="4192.9">
<search_result>
<search_hit hit_rank="1" peptide="TLVLHPASFSGGSEGGMWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="1987.957390" massdiff="0.001651" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.871"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1161.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.10E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9995" all_ntt_prob="(0.0000,0.0000,0.9995)">
<search_score_summary>
<parameter name="fval" value="2.8715"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00200.00200.2" start_scan="200" end_scan="200" precursor_neutral_mass="1104.546832" assumed_charge="2" index="100" retention_time_sec="4235.3">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="0.001722" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.961"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1188.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.25E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="2.9614"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00202.00202.2" start_scan="202" end_scan="202" precursor_neutral_mass="2204.138481" assumed_charge="2" index="101" retention_time_sec="4277.6">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.002021" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.556"/>
<search_score name="deltacn" value="0.494"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1066.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.29E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9872" all_ntt_prob="(0.0000,0.0000,0.9872)">
<search_score_summary>
<parameter name="fval" value="2.5556"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00204.00204.3" start_scan="204" end_scan="204" precursor_neutral_mass="1315.652394" assumed_charge="3" index="102" retention_time_sec="4320.0">
<search_result>
<search_hit hit_rank="1" peptide="LLAQCSDVGTPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1315.655410" massdiff="-0.003016" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LLAQCSDVGTPR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.989"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1196.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.06E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9997" all_ntt_prob="(0.0000,0.0000,0.9997)">
<search_score_summary>
<parameter name="fval" value="2.9893"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00206.00206.2" start_scan="206" end_scan="206" precursor_neutral_mass="1472.688381" assumed_charge="2" index="103" retention_time_sec="4362.4">
<search_result>
<search_hit hit_rank="1" peptide="GPQSVPCTMVQGGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1472.686400" massdiff="0.001981" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GPQSVPCTMVQGGR">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.306"/>
<search_score name="deltacn" value="0.464"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1291.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.72E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9273" all_ntt_prob="(0.0000,0.0000,0.9273)">
<search_score_summary>
<parameter name="fval" value="3.3056"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00208.00208.3" start_scan="208" end_scan="208" precursor_neutral_mass="2204.136569" assumed_charge="3" index="104" retention_time_sec="4404.7">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.000109" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.587"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1076.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.08E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9985" all_ntt_prob="(0.0000,0.0000,0.9985)">
<search_score_summary>
<parameter name="fval" value="2.5871"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00210.00210.3" start_scan="210" end_scan="210" precursor_neutral_mass="1428.756805" assumed_charge="3" index="105" retention_time_sec="4447.1">
<search_result>
<search_hit hit_rank="1" peptide="VGTGSPEGSLVWLK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1428.761240" massdiff="-0.004435" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.774"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="532.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.67E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7740"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.004"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00212.00212.3" start_scan="212" end_scan="212" precursor_neutral_mass="1108.518296" assumed_charge="3" index="106" retention_time_sec="4489.4">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000614" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.073"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1222.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.55E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0734"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00214.00214.2" start_scan="214" end_scan="214" precursor_neutral_mass="2296.095210" assumed_charge="2" index="107" retention_time_sec="4531.8">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="-0.001890" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.943"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1182.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.39E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9430"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00216.00216.2" start_scan="216" end_scan="216" precursor_neutral_mass="1876.897819" assumed_charge="2" index="108" retention_time_sec="4574.1">
<search_result>
<search_hit hit_rank="1" peptide="GALLDLCDVASYAAAPDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1876.898860" massdiff="-0.001041" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GALLDLCDVASYAAAPDR">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.291"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1287.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.87E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2912"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00218.00218.2" start_scan="218" end_scan="218" precursor_neutral_mass="1056.559543" assumed_charge="2" index="109" retention_time_sec="4616.5">
<search_result>
<search_hit hit_rank="1" peptide="AGLTQDTPVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1056.556350" massdiff="0.003193" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.266"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1279.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.17E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9972" all_ntt_prob="(0.0000,0.0000,0.9972)">
<search_score_summary>
<parameter name="fval" value="3.2657"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00220.00220.2" start_scan="220" end_scan="220" precursor_neutral_mass="1482.732529" assumed_charge="2" index="110" retention_time_sec="4658.8">
<search_result>
<search_hit hit_rank="1" peptide="VEAYFGGENLVASK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1482.735420" massdiff="-0.002891" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.698"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1109.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.70E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6976"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00222.00222.2" start_scan="222" end_scan="222" precursor_neutral_mass="1845.911448" assumed_charge="2" index="111" retention_time_sec="4701.2">
<search_result>
<search_hit hit_rank="1" peptide="DEGPTWLLVHPNQQGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1845.912160" massdiff="-0.000712" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.420"/>
<search_score name="deltacn" value="0.093"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="725.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.93E-04"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1863" all_ntt_prob="(0.0000,0.0000,0.1863)">
<search_score_summary>
<parameter name="fval" value="1.4197"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00224.00224.2" start_scan="224" end_scan="224" precursor_neutral_mass="1108.517343" assumed_charge="2" index="112" retention_time_sec="4743.5">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.001567" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.364"/>
<search_score name="deltacn" value="0.143"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="709.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.23E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.2852" all_ntt_prob="(0.0000,0.0000,0.2852)">
<search_score_summary>
<parameter name="fval" value="1.3636"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00226.00226.3" start_scan="226" end_scan="226" precursor_neutral_mass="2460.154686" assumed_charge="3" index="113" retention_time_sec="4785.9">
<search_result>
<search_hit hit_rank="1" peptide="GTLSLAQAQDQSVNECVQDELR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2460.155050" massdiff="-0.000364" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.023"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1206.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.77E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0229"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00228.00228.2" start_scan="228" end_scan="228" precursor_neutral_mass="1814.797263" assumed_charge="2" index="114" retention_time_sec="4828.2">
<search_result>
<search_hit hit_rank="1" peptide="TWVEDHVVEESENDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1814.795850" massdiff="0.001413" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.080"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1224.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.31E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0800"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00230.00230.2" start_scan="230" end_scan="230" precursor_neutral_mass="2345.060395" assumed_charge="2" index="115" retention_time_sec="4870.6">
<search_result>
<search_hit hit_rank="1" peptide="GACGMVYVQNSPYASWSPLSR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2345.056860" massdiff="0.003535" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GACGM[147]VYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="5" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="4.082"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1224.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.25E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0815"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.004"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00232.00232.3" start_scan="232" end_scan="232" precursor_neutral_mass="2204.137354" assumed_charge="3" index="116" retention_time_sec="4912.9">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.000894" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.716"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1114.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.12E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7162"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00234.00234.2" start_scan="234" end_scan="234" precursor_neutral_mass="1104.548902" assumed_charge="2" index="117" retention_time_sec="4955.3">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="0.003792" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.038"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1211.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.06E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0376"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.004"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00236.00236.2" start_scan="236" end_scan="236" precursor_neutral_mass="2105.009626" assumed_charge="2" index="118" retention_time_sec="4997.6">
<search_result>
<search_hit hit_rank="1" peptide="LAAQLQGTMNVGSQGEATDSK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P40373|SIM18_SIMEX" num_tot_proteins="1" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2105.005870" massdiff="0.003756" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM18&gt; &amp; kin OS=Simulatus exempli GN=SIM18 PE=1">
<search_score name="xcorr" value="1.897"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="569.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.81E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.8968"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.004"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00238.00238.2" start_scan="238" end_scan="238" precursor_neutral_mass="1070.553651" assumed_charge="2" index="119" retention_time_sec="5040.0">
<search_result>
<search_hit hit_rank="1" peptide="VAGHFQEVGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1070.550860" massdiff="0.002791" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.104"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1231.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.50E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1039"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00240.00240.2" start_scan="240" end_scan="240" precursor_neutral_mass="1781.903586" assumed_charge="2" index="120" retention_time_sec="5082.4">
<search_result>
<search_hit hit_rank="1" peptide="LVFLDYAMLASASPER" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1781.902170" massdiff="0.001416" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.535"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1060.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.46E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5347"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00242.00242.2" start_scan="242" end_scan="242" precursor_neutral_mass="2109.032469" assumed_charge="2" index="121" retention_time_sec="5124.7">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000529" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.519"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1055.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.59E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9986" all_ntt_prob="(0.0000,0.0000,0.9986)">
<search_score_summary>
<parameter name="fval" value="2.5190"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00244.00244.3" start_scan="244" end_scan="244" precursor_neutral_mass="1108.522166" assumed_charge="3" index="122" retention_time_sec="5167.1">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.003256" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.786"/>
<search_score name="deltacn" value="0.362"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1135.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.43E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7246" all_ntt_prob="(0.0000,0.0000,0.7246)">
<search_score_summary>
<parameter name="fval" value="2.7860"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00246.00246.2" start_scan="246" end_scan="246" precursor_neutral_mass="1315.655700" assumed_charge="2" index="123" retention_time_sec="5209.4">
<search_result>
<search_hit hit_rank="1" peptide="PTGVDSCQALLR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1315.655410" massdiff="0.000290" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="rev_tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="PTGVDSCQALLR">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.295"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="388.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.80E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.2948"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00248.00248.3" start_scan="248" end_scan="248" precursor_neutral_mass="2201.954792" assumed_charge="3" index="124" retention_time_sec="5251.8">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.001282" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.851"/>
<search_score name="deltacn" value="0.450"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1155.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.35E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8992" all_ntt_prob="(0.0000,0.0000,0.8992)">
<search_score_summary>
<parameter name="fval" value="2.8513"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00250.00250.2" start_scan="250" end_scan="250" precursor_neutral_mass="1104.545107" assumed_charge="2" index="125" retention_time_sec="5294.1">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="-0.000003" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.017"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1205.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.06E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0171"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00252.00252.3" start_scan="252" end_scan="252" precursor_neutral_mass="1108.518796" assumed_charge="3" index="126" retention_time_sec="5336.5">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000114" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.244"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1273.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.46E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2436"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00254.00254.2" start_scan="254" end_scan="254" precursor_neutral_mass="1293.620482" assumed_charge="2" index="127" retention_time_sec="5378.8">
<search_result>
<search_hit hit_rank="1" peptide="VTQMTLWEMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1293.620960" massdiff="-0.000478" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.833"/>
<search_score name="deltacn" value="0.352"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="850.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.26E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7032" all_ntt_prob="(0.0000,0.0000,0.7032)">
<search_score_summary>
<parameter name="fval" value="1.8332"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00256.00256.2" start_scan="256" end_scan="256" precursor_neutral_mass="1108.520183" assumed_charge="2" index="128" retention_time_sec="5421.2">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001273" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.745"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1123.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.35E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7445"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00258.00258.3" start_scan="258" end_scan="258" precursor_neutral_mass="1662.663966" assumed_charge="3" index="129" retention_time_sec="5463.5">
<search_result>
<search_hit hit_rank="1" peptide="SGCCAPTLCYTSMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P66215|SIM11_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1662.662250" massdiff="0.001716" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1">
<alternative_protein protein="tr|O80018|O80018_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="SGCCAPTLCYTSMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="9" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.582"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="474.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.11E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.5816"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00260.00260.2" start_scan="260" end_scan="260" precursor_neutral_mass="1865.982276" assumed_charge="2" index="130" retention_time_sec="5505.9">
<search_result>
<search_hit hit_rank="1" peptide="LPNTAVLEWQLGPSWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1865.978780" massdiff="0.003496" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="3.806"/>
<search_score name="deltacn" value="0.409"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1141.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.05E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8181" all_ntt_prob="(0.0000,0.0000,0.8181)">
<search_score_summary>
<parameter name="fval" value="2.8062"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00262.00262.3" start_scan="262" end_scan="262" precursor_neutral_mass="1259.661774" assumed_charge="3" index="131" retention_time_sec="5548.2">
<search_result>
<search_hit hit_rank="1" peptide="ALNGPPHGEAGLK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1259.662190" massdiff="-0.000416" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.898"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="569.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.80E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.8980"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00264.00264.2" start_scan="264" end_scan="264" precursor_neutral_mass="961.620617" assumed_charge="2" index="132" retention_time_sec="5590.6">
<search_result>
<search_hit hit_rank="1" peptide="TLVLLLYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="961.621180" massdiff="-0.000563" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.136"/>
<search_score name="deltacn" value="0.436"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1240.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.56E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8711" all_ntt_prob="(0.0000,0.0000,0.8711)">
<search_score_summary>
<parameter name="fval" value="3.1364"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00266.00266.2" start_scan="266" end_scan="266" precursor_neutral_mass="1153.589258" assumed_charge="2" index="133" retention_time_sec="5632.9">
<search_result>
<search_hit hit_rank="1" peptide="EAGLSHWQVK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P59630|SIM17_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1153.587980" massdiff="0.001278" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM17&gt; &amp; kin OS=Simulatus exempli GN=SIM17 PE=1">
<search_score name="xcorr" value="3.153"/>
<search_score name="deltacn" value="0.348"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="945.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.31E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6956" all_ntt_prob="(0.0000,0.0000,0.6956)">
<search_score_summary>
<parameter name="fval" value="2.1530"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00268.00268.2" start_scan="268" end_scan="268" precursor_neutral_mass="1259.663941" assumed_charge="2" index="134" retention_time_sec="5675.3">
<search_result>
<search_hit hit_rank="1" peptide="ALNGPPHGEAGLK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1259.662190" massdiff="0.001751" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.807"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="542.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.03E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.8071"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00270.00270.2" start_scan="270" end_scan="270" precursor_neutral_mass="2109.032513" assumed_charge="2" index="135" retention_time_sec="5717.6">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000573" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.599"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1079.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.00E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5994"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00272.00272.2" start_scan="272" end_scan="272" precursor_neutral_mass="2202.891129" assumed_charge="2" index="136" retention_time_sec="5760.0">
<search_result>
<search_hit hit_rank="1" peptide="QCSGSAQQESCQYDTQQAK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2202.890610" massdiff="0.000519" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="rev_tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="QCSGSAQQESCQYDTQQAK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="11" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.443"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="432.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.47E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.4431"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00274.00274.2" start_scan="274" end_scan="274" precursor_neutral_mass="1362.574303" assumed_charge="2" index="137" retention_time_sec="5802.4">
<search_result>
<search_hit hit_rank="1" peptide="DVECATSQYYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1362.576170" massdiff="-0.001867" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DVECATSQYYK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.272"/>
<search_score name="deltacn" value="0.430"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="981.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.62E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8596" all_ntt_prob="(0.0000,0.0000,0.8596)">
<search_score_summary>
<parameter name="fval" value="2.2717"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00276.00276.3" start_scan="276" end_scan="276" precursor_neutral_mass="1352.693509" assumed_charge="3" index="138" retention_time_sec="5844.7">
<search_result>
<search_hit hit_rank="1" peptide="STGLEYLSQSLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1352.693580" massdiff="-0.000071" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.590"/>
<search_score name="deltacn" value="0.496"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1076.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.06E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9911" all_ntt_prob="(0.0000,0.0000,0.9911)">
<search_score_summary>
<parameter name="fval" value="2.5897"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00278.00278.3" start_scan="278" end_scan="278" precursor_neutral_mass="1589.736329" assumed_charge="3" index="139" retention_time_sec="5887.1">
<search_result>
<search_hit hit_rank="1" peptide="ELSVMFYWTCVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1589.737040" massdiff="-0.000711" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="ELSVMFYWTCVR">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.194"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1258.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.27E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1942"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00280.00280.2" start_scan="280" end_scan="280" precursor_neutral_mass="1869.981435" assumed_charge="2" index="140" retention_time_sec="5929.4">
<search_result>
<search_hit hit_rank="1" peptide="ELEASSALTASQQPLLGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1869.979570" massdiff="0.001865" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.105"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1231.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.46E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1050"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00282.00282.2" start_scan="282" end_scan="282" precursor_neutral_mass="1236.538048" assumed_charge="2" index="141" retention_time_sec="5971.8">
<search_result>
<search_hit hit_rank="1" peptide="DFQNDETVNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1236.537080" massdiff="0.000968" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.896"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1168.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.82E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8958"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00284.00284.3" start_scan="284" end_scan="284" precursor_neutral_mass="2109.028334" assumed_charge="3" index="142" retention_time_sec="6014.1">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.003606" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.044"/>
<search_score name="deltacn" value="0.488"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1213.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.78E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9766" all_ntt_prob="(0.0000,0.0000,0.9766)">
<search_score_summary>
<parameter name="fval" value="3.0435"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.004"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00286.00286.3" start_scan="286" end_scan="286" precursor_neutral_mass="2296.099402" assumed_charge="3" index="143" retention_time_sec="6056.5">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="0.002302" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.755"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1126.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.10E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7551"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00288.00288.2" start_scan="288" end_scan="288" precursor_neutral_mass="1537.749756" assumed_charge="2" index="144" retention_time_sec="6098.8">
<search_result>
<search_hit hit_rank="1" peptide="YHEHAAVEQVLDK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1537.752470" massdiff="-0.002714" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="rev_tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.942"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="582.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.39E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.9424"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00290.00290.2" start_scan="290" end_scan="290" precursor_neutral_mass="2222.056636" assumed_charge="2" index="145" retention_time_sec="6141.2">
<search_result>
<search_hit hit_rank="1" peptide="VAGLQVVQCCPSLEMPAYGK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P39325|SIM16_SIMEX" num_tot_proteins="2" num_matched_ions="20" tot_num_ions="38" calc_neutral_pep_mass="2222.053340" massdiff="0.003296" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1">
<alternative_protein protein="rev_tr|Q16879|Q16879_SIMEX" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VAGLQVVQCCPSLEM[147]PAYGK">
<mod_aminoacid_mass position="9" mass="160.030649"/>
<mod_aminoacid_mass position="10" mass="160.030649"/>
<mod_aminoacid_mass position="15" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="1.538"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="461.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.43E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.5377"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00292.00292.2" start_scan="292" end_scan="292" precursor_neutral_mass="1049.416720" assumed_charge="2" index="146" retention_time_sec="6183.5">
<search_result>
<search_hit hit_rank="1" peptide="EEGSQDEEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="4" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1049.414890" massdiff="0.001830" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.029"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1208.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.45E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9972" all_ntt_prob="(0.0000,0.0000,0.9972)">
<search_score_summary>
<parameter name="fval" value="3.0292"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00294.00294.3" start_scan="294" end_scan="294" precursor_neutral_mass="1717.854266" assumed_charge="3" index="147" retention_time_sec="6225.9">
<search_result>
<search_hit hit_rank="1" peptide="DTASLVLLEEASEWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1717.852240" massdiff="0.002026" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.949"/>
<search_score name="deltacn" value="0.462"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1184.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.34E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9236" all_ntt_prob="(0.0000,0.0000,0.9236)">
<search_score_summary>
<parameter name="fval" value="2.9492"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00296.00296.2" start_scan="296" end_scan="296" precursor_neutral_mass="1814.796589" assumed_charge="2" index="148" retention_time_sec="6268.2">
<search_result>
<search_hit hit_rank="1" peptide="TWVEDHVVEESENDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1814.795850" massdiff="0.000739" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.705"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1111.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.45E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7055"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00298.00298.2" start_scan="298" end_scan="298" precursor_neutral_mass="1352.695516" assumed_charge="2" index="149" retention_time_sec="6310.6">
<search_result>
<search_hit hit_rank="1" peptide="STGLEYLSQSLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1352.693580" massdiff="0.001936" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.842"/>
<search_score name="deltacn" value="0.436"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1152.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.48E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8712" all_ntt_prob="(0.0000,0.0000,0.8712)">
<search_score_summary>
<parameter name="fval" value="2.8421"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00300.00300.2" start_scan="300" end_scan="300" precursor_neutral_mass="1108.517752" assumed_charge="2" index="150" retention_time_sec="6352.9">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.001158" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.649"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1094.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.54E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6489"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00302.00302.3" start_scan="302" end_scan="302" precursor_neutral_mass="1108.520102" assumed_charge="3" index="151" retention_time_sec="6395.3">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001192" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.108"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1232.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.36E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1082"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00304.00304.2" start_scan="304" end_scan="304" precursor_neutral_mass="1008.486582" assumed_charge="2" index="152" retention_time_sec="6437.6">
<search_result>
<search_hit hit_rank="1" peptide="AQQQGHGGAR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1008.484920" massdiff="0.001662" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="2.149"/>
<search_score name="deltacn" value="0.183"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="644.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.25E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.3653" all_ntt_prob="(0.0000,0.0000,0.3653)">
<search_score_summary>
<parameter name="fval" value="1.1488"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00306.00306.2" start_scan="306" end_scan="306" precursor_neutral_mass="1980.821640" assumed_charge="2" index="153" retention_time_sec="6480.0">
<search_result>
<search_hit hit_rank="1" peptide="GVGYCAEGHATSTQSGEDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="1980.823150" massdiff="-0.001510" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GVGYCAEGHATSTQSGEDR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.338"/>
<search_score name="deltacn" value="0.419"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1001.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.51E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8377" all_ntt_prob="(0.0000,0.0000,0.8377)">
<search_score_summary>
<parameter name="fval" value="2.3383"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00308.00308.2" start_scan="308" end_scan="308" precursor_neutral_mass="832.408746" assumed_charge="2" index="154" retention_time_sec="6522.4">
<search_result>
<search_hit hit_rank="1" peptide="EGWLSGGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="832.407890" massdiff="0.000856" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.390"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1316.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.06E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3896"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00310.00310.2" start_scan="310" end_scan="310" precursor_neutral_mass="1020.454716" assumed_charge="2" index="155" retention_time_sec="6564.7">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="-0.000514" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="3.991"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1197.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.06E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9906"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00312.00312.2" start_scan="312" end_scan="312" precursor_neutral_mass="1890.942487" assumed_charge="2" index="156" retention_time_sec="6607.1">
<search_result>
<search_hit hit_rank="1" peptide="GLMWEVFSGVPLYTHR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1890.945040" massdiff="-0.002553" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="3.456"/>
<search_score name="deltacn" value="0.468"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1036.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.30E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9350" all_ntt_prob="(0.0000,0.0000,0.9350)">
<search_score_summary>
<parameter name="fval" value="2.4555"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00314.00314.2" start_scan="314" end_scan="314" precursor_neutral_mass="1731.752106" assumed_charge="2" index="157" retention_time_sec="6649.4">
<search_result>
<search_hit hit_rank="1" peptide="WNGFMYMVGNAATDR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P21601|SIM5_SIMEX" num_tot_proteins="4" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1731.749730" massdiff="0.002376" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="rev_tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.021"/>
<search_score name="deltacn" value="0.095"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="606.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.85E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1900" all_ntt_prob="(0.0000,0.0000,0.1900)">
<search_score_summary>
<parameter name="fval" value="1.0213"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00316.00316.2" start_scan="316" end_scan="316" precursor_neutral_mass="2202.117965" assumed_charge="2" index="158" retention_time_sec="6691.8">
<search_result>
<search_hit hit_rank="1" peptide="DVSLGLAGNVDEGEPTTLFLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2202.116770" massdiff="0.001195" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.572"/>
<search_score name="deltacn" value="0.497"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1071.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.18E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9946" all_ntt_prob="(0.0000,0.0000,0.9946)">
<search_score_summary>
<parameter name="fval" value="2.5717"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00318.00318.2" start_scan="318" end_scan="318" precursor_neutral_mass="1001.530286" assumed_charge="2" index="159" retention_time_sec="6734.1">
<search_result>
<search_hit hit_rank="1" peptide="VSMAPLVNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1001.532780" massdiff="-0.002494" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<modification_info modified_peptide="VSM[147]APLVNR">
<mod_aminoacid_mass position="3" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.649"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1094.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.52E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6494"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00320.00320.3" start_scan="320" end_scan="320" precursor_neutral_mass="2109.031828" assumed_charge="3" index="160" retention_time_sec="6776.5">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000112" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.948"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1184.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.35E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="2.9476"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00322.00322.2" start_scan="322" end_scan="322" precursor_neutral_mass="1772.762154" assumed_charge="2" index="161" retention_time_sec="6818.8">
<search_result>
<search_hit hit_rank="1" peptide="AHQQDGEDQSFGTPEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P39325|SIM16_SIMEX" num_tot_proteins="4" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1772.760140" massdiff="0.002014" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1">
<alternative_protein protein="tr|Q16879|Q16879_SIMEX" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P21610|SIM19_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O75794|O75794_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.954"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="586.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.30E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.9539"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00324.00324.2" start_scan="324" end_scan="324" precursor_neutral_mass="1279.620718" assumed_charge="2" index="162" retention_time_sec="6861.2">
<search_result>
<search_hit hit_rank="1" peptide="EEYTGWAVGLR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P40373|SIM18_SIMEX" num_tot_proteins="1" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1279.619670" massdiff="0.001048" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM18&gt; &amp; kin OS=Simulatus exempli GN=SIM18 PE=1">
<search_score name="xcorr" value="1.704"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="511.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.50E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7038"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00326.00326.2" start_scan="326" end_scan="326" precursor_neutral_mass="1108.520465" assumed_charge="2" index="163" retention_time_sec="6903.5">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001555" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.912"/>
<search_score name="deltacn" value="0.431"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1173.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.66E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8625" all_ntt_prob="(0.0000,0.0000,0.8625)">
<search_score_summary>
<parameter name="fval" value="2.9118"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00328.00328.2" start_scan="328" end_scan="328" precursor_neutral_mass="2109.030085" assumed_charge="2" index="164" retention_time_sec="6945.9">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.001855" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.552"/>
<search_score name="deltacn" value="0.466"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1065.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.31E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9326" all_ntt_prob="(0.0000,0.0000,0.9326)">
<search_score_summary>
<parameter name="fval" value="2.5525"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00330.00330.2" start_scan="330" end_scan="330" precursor_neutral_mass="1002.457948" assumed_charge="2" index="165" retention_time_sec="6988.2">
<search_result>
<search_hit hit_rank="1" peptide="GPWQEQMK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1002.459290" massdiff="-0.001342" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.321"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1296.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.58E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3211"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00332.00332.2" start_scan="332" end_scan="332" precursor_neutral_mass="1416.750224" assumed_charge="2" index="166" retention_time_sec="7030.6">
<search_result>
<search_hit hit_rank="1" peptide="TTTPLVLEWTEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1416.750020" massdiff="0.000204" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.902"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1170.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.76E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9020"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.000"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00334.00334.2" start_scan="334" end_scan="334" precursor_neutral_mass="1890.943211" assumed_charge="2" index="167" retention_time_sec="7072.9">
<search_result>
<search_hit hit_rank="1" peptide="GLMWEVFSGVPLYTHR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1890.945040" massdiff="-0.001829" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="4.079"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1223.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.35E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0788"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.002"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00336.00336.2" start_scan="336" end_scan="336" precursor_neutral_mass="1431.691394" assumed_charge="2" index="168" retention_time_sec="7115.3">
<search_result>
<search_hit hit_rank="1" peptide="GSFGHTGAEALVMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1431.692850" massdiff="-0.001456" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.225"/>
<search_score name="deltacn" value="0.454"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1267.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.74E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9088" all_ntt_prob="(0.0000,0.0000,0.9088)">
<search_score_summary>
<parameter name="fval" value="3.2249"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00338.00338.3" start_scan="338" end_scan="338" precursor_neutral_mass="2296.099906" assumed_charge="3" index="169" retention_time_sec="7157.6">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="0.002806" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.197"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1259.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.21E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9987" all_ntt_prob="(0.0000,0.0000,0.9987)">
<search_score_summary>
<parameter name="fval" value="3.1973"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.003"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_002.00340.00340.2" start_scan="340" end_scan="340" precursor_neutral_mass="856.441267" assumed_charge="2" index="170" retention_time_sec="7200.0">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="0.001007" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.174"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1252.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.68E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1736"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.001"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
</msms_run_summary>
</msms_pipeline_analysis>
