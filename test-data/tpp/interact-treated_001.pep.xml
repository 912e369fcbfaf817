<?xml version="1.0" encoding="UTF-8"?>
<msms_pipeline_analysis date="2020-01-01T00:00:00" xmlns="http://regis-web.systemsbiology.net/pepXML" summary_xml="/data/interact-treated_001.pep.xml">
<analysis_summary analysis="peptideprophet" time="2020-01-01T00:00:00">
<peptideprophet_summary version="simulated" author="simulated" min_prob="0.05" options="">
<inputfile name="/data/treated_001.pep.xml"/>
</peptideprophet_summary>
</analysis_summary>
<msms_run_summary base_name="/data/treated_001" raw_data_type="raw" raw_data=".mzML">
<sample_enzyme name="trypsin">
<specificity cut="KR" no_cut="P" sense="C"/>
</sample_enzyme>
<search_summary base_name="/data/treated_001" search_engine="Comet" precursor_mass_type="monoisotopic" fragment_mass_type="monoisotopic" search_id="1">
<search_database local_path="/data/proteins.fasta" type="AA"/>
<aminoacid_modification aminoacid="M" massdiff="15.994915" mass="147.035400" variable="Y" symbol="*"/>
<aminoacid_modification aminoacid="C" massdiff="57.021464" mass="160.030649" variable="N"/>
</search_summary>
<spectrum_query spectrum="treated_001.00002.00002.3" start_scan="2" end_scan="2" precursor_neutral_mass="1020.456070" assumed_charge="3" index="1" retention_time_sec="42.4">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="0.000840" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="2.834"/>
<search_score name="deltacn" value="0.235"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="850.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.23E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.4702" all_ntt_prob="(0.0000,0.0000,0.4702)">
<search_score_summary>
<parameter name="fval" value="1.8339"/>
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
<spectrum_query spectrum="treated_001.00004.00004.2" start_scan="4" end_scan="4" precursor_neutral_mass="2079.910369" assumed_charge="2" index="2" retention_time_sec="84.7">
<search_result>
<search_hit hit_rank="1" peptide="TPAETSDQTYALADEDEPK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2079.912000" massdiff="-0.001631" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.990"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1197.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.06E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9902"/>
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
<spectrum_query spectrum="treated_001.00006.00006.3" start_scan="6" end_scan="6" precursor_neutral_mass="1915.764386" assumed_charge="3" index="3" retention_time_sec="127.1">
<search_result>
<search_hit hit_rank="1" peptide="EACTENAPNAMYWGMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1915.765120" massdiff="-0.000734" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="EACTENAPNAM[147]YWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="11" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.458"/>
<search_score name="deltacn" value="0.408"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1037.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.27E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8161" all_ntt_prob="(0.0000,0.0000,0.8161)">
<search_score_summary>
<parameter name="fval" value="2.4577"/>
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
<spectrum_query spectrum="treated_001.00008.00008.3" start_scan="8" end_scan="8" precursor_neutral_mass="2460.156675" assumed_charge="3" index="4" retention_time_sec="169.4">
<search_result>
<search_hit hit_rank="1" peptide="GTLSLAQAQDQSVNECVQDELR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2460.155050" massdiff="0.001625" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.377"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1313.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.14E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9967" all_ntt_prob="(0.0000,0.0000,0.9967)">
<search_score_summary>
<parameter name="fval" value="3.3773"/>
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
<spectrum_query spectrum="treated_001.00010.00010.2" start_scan="10" end_scan="10" precursor_neutral_mass="2109.031911" assumed_charge="2" index="5" retention_time_sec="211.8">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000029" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.673"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1101.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.58E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6726"/>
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
<spectrum_query spectrum="treated_001.00012.00012.2" start_scan="12" end_scan="12" precursor_neutral_mass="1108.521221" assumed_charge="2" index="6" retention_time_sec="254.1">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.002311" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.897"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1169.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.81E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8966"/>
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
<spectrum_query spectrum="treated_001.00014.00014.3" start_scan="14" end_scan="14" precursor_neutral_mass="2279.022558" assumed_charge="3" index="7" retention_time_sec="296.5">
<search_result>
<search_hit hit_rank="1" peptide="LYDQEAGSQAPFQGTPNDWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="20" tot_num_ions="38" calc_neutral_pep_mass="2279.024290" massdiff="-0.001732" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="1.730"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="519.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.73E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7301"/>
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
<spectrum_query spectrum="treated_001.00016.00016.3" start_scan="16" end_scan="16" precursor_neutral_mass="1518.829998" assumed_charge="3" index="8" retention_time_sec="338.8">
<search_result>
<search_hit hit_rank="1" peptide="SVLDLAFGLVEATGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1518.829310" massdiff="0.000688" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.860"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1158.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.23E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8604"/>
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
<spectrum_query spectrum="treated_001.00018.00018.2" start_scan="18" end_scan="18" precursor_neutral_mass="1104.545609" assumed_charge="2" index="9" retention_time_sec="381.2">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="0.000499" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.063"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1218.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.96E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="3.0630"/>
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
<spectrum_query spectrum="treated_001.00020.00020.2" start_scan="20" end_scan="20" precursor_neutral_mass="1117.464906" assumed_charge="2" index="10" retention_time_sec="423.5">
<search_result>
<search_hit hit_rank="1" peptide="GQEQDGEAER" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1117.463570" massdiff="0.001336" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.741"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1122.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.43E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7414"/>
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
<spectrum_query spectrum="treated_001.00022.00022.2" start_scan="22" end_scan="22" precursor_neutral_mass="2109.036315" assumed_charge="2" index="11" retention_time_sec="465.9">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.004375" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.693"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1108.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.84E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6935"/>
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
<spectrum_query spectrum="treated_001.00024.00024.3" start_scan="24" end_scan="24" precursor_neutral_mass="1884.978300" assumed_charge="3" index="12" retention_time_sec="508.2">
<search_result>
<search_hit hit_rank="1" peptide="AEAVATNEENVQVTLLGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1884.979230" massdiff="-0.000930" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.278"/>
<search_score name="deltacn" value="0.453"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="983.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.36E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9059" all_ntt_prob="(0.0000,0.0000,0.9059)">
<search_score_summary>
<parameter name="fval" value="2.2785"/>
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
<spectrum_query spectrum="treated_001.00026.00026.2" start_scan="26" end_scan="26" precursor_neutral_mass="1104.544494" assumed_charge="2" index="13" retention_time_sec="550.6">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="-0.000616" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.883"/>
<search_score name="deltacn" value="0.473"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1164.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.96E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9455" all_ntt_prob="(0.0000,0.0000,0.9455)">
<search_score_summary>
<parameter name="fval" value="2.8830"/>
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
<spectrum_query spectrum="treated_001.00028.00028.2" start_scan="28" end_scan="28" precursor_neutral_mass="773.429158" assumed_charge="2" index="14" retention_time_sec="592.9">
<search_result>
<search_hit hit_rank="1" peptide="TEAVAVGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="773.428290" massdiff="0.000868" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.412"/>
<search_score name="deltacn" value="0.209"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="723.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.34E-04"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.4184" all_ntt_prob="(0.0000,0.0000,0.4184)">
<search_score_summary>
<parameter name="fval" value="1.4118"/>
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
<spectrum_query spectrum="treated_001.00030.00030.2" start_scan="30" end_scan="30" precursor_neutral_mass="2201.950728" assumed_charge="2" index="15" retention_time_sec="635.3">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="-0.002782" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.831"/>
<search_score name="deltacn" value="0.442"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1149.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.65E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8838" all_ntt_prob="(0.0000,0.0000,0.8838)">
<search_score_summary>
<parameter name="fval" value="2.8307"/>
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
<spectrum_query spectrum="treated_001.00032.00032.2" start_scan="32" end_scan="32" precursor_neutral_mass="1098.552775" assumed_charge="2" index="16" retention_time_sec="677.6">
<search_result>
<search_hit hit_rank="1" peptide="LPACDLPASR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P77234|SIM14_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1098.549150" massdiff="0.003625" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1">
<modification_info modified_peptide="LPACDLPASR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.216"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1264.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.89E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2159"/>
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
<spectrum_query spectrum="treated_001.00034.00034.2" start_scan="34" end_scan="34" precursor_neutral_mass="1060.502879" assumed_charge="2" index="17" retention_time_sec="720.0">
<search_result>
<search_hit hit_rank="1" peptide="TGEDVTNTPK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P39325|SIM16_SIMEX" num_tot_proteins="4" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1060.503650" massdiff="-0.000771" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1">
<alternative_protein protein="tr|Q16879|Q16879_SIMEX" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P21610|SIM19_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O75794|O75794_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.517"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="455.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.61E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.5169"/>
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
<spectrum_query spectrum="treated_001.00036.00036.3" start_scan="36" end_scan="36" precursor_neutral_mass="961.619629" assumed_charge="3" index="18" retention_time_sec="762.4">
<search_result>
<search_hit hit_rank="1" peptide="TLVLLLYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="961.621180" massdiff="-0.001551" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.205"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1261.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.08E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9986" all_ntt_prob="(0.0000,0.0000,0.9986)">
<search_score_summary>
<parameter name="fval" value="3.2045"/>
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
<spectrum_query spectrum="treated_001.00038.00038.2" start_scan="38" end_scan="38" precursor_neutral_mass="2109.031643" assumed_charge="2" index="19" retention_time_sec="804.7">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000297" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.755"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1126.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.10E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7548"/>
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
<spectrum_query spectrum="treated_001.00040.00040.3" start_scan="40" end_scan="40" precursor_neutral_mass="2109.034338" assumed_charge="3" index="20" retention_time_sec="847.1">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002398" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.077"/>
<search_score name="deltacn" value="0.488"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1223.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.43E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9752" all_ntt_prob="(0.0000,0.0000,0.9752)">
<search_score_summary>
<parameter name="fval" value="3.0767"/>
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
<spectrum_query spectrum="treated_001.00042.00042.3" start_scan="42" end_scan="42" precursor_neutral_mass="1831.785575" assumed_charge="3" index="21" retention_time_sec="889.4">
<search_result>
<search_hit hit_rank="1" peptide="WTTYVSCGNQECVTK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1831.786910" massdiff="-0.001335" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="rev_tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="WTTYVSCGNQECVTK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
<mod_aminoacid_mass position="12" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="2.056"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="616.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.23E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="1.0564"/>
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
<spectrum_query spectrum="treated_001.00044.00044.2" start_scan="44" end_scan="44" precursor_neutral_mass="1911.935438" assumed_charge="2" index="22" retention_time_sec="931.8">
<search_result>
<search_hit hit_rank="1" peptide="LHQDEAETPFQQTLQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1911.932630" massdiff="0.002808" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.801"/>
<search_score name="deltacn" value="0.221"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="840.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.93E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.4428" all_ntt_prob="(0.0000,0.0000,0.4428)">
<search_score_summary>
<parameter name="fval" value="1.8012"/>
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
<spectrum_query spectrum="treated_001.00046.00046.2" start_scan="46" end_scan="46" precursor_neutral_mass="2003.031488" assumed_charge="2" index="23" retention_time_sec="974.1">
<search_result>
<search_hit hit_rank="1" peptide="LTLPVTMVWSETVAPSEK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P35722|SIM2_SIMEX" num_tot_proteins="1" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2003.028490" massdiff="0.002998" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM2&gt; &amp; kin OS=Simulatus exempli GN=SIM2 PE=1">
<modification_info modified_peptide="LTLPVTM[147]VWSETVAPSEK">
<mod_aminoacid_mass position="7" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="1.682"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="504.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.24E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6820"/>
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
<spectrum_query spectrum="treated_001.00048.00048.2" start_scan="48" end_scan="48" precursor_neutral_mass="1381.593203" assumed_charge="2" index="24" retention_time_sec="1016.5">
<search_result>
<search_hit hit_rank="1" peptide="DNFDSLQCDLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P94448|SIM20_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1381.593210" massdiff="-0.000007" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1">
<alternative_protein protein="tr|Q66127|Q66127_SIMEX" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DNFDSLQCDLR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="2.167"/>
<search_score name="deltacn" value="0.122"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="650.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.82E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.2439" all_ntt_prob="(0.0000,0.0000,0.2439)">
<search_score_summary>
<parameter name="fval" value="1.1670"/>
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
<spectrum_query spectrum="treated_001.00050.00050.2" start_scan="50" end_scan="50" precursor_neutral_mass="1108.521656" assumed_charge="2" index="25" retention_time_sec="1058.8">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.002746" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.310"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1293.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.68E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3098"/>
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
<spectrum_query spectrum="treated_001.00052.00052.2" start_scan="52" end_scan="52" precursor_neutral_mass="1591.793304" assumed_charge="2" index="26" retention_time_sec="1101.2">
<search_result>
<search_hit hit_rank="1" peptide="GNLSLWPMELTSTK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1591.791570" massdiff="0.001734" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<modification_info modified_peptide="GNLSLWPM[147]ELTSTK">
<mod_aminoacid_mass position="8" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="2.563"/>
<search_score name="deltacn" value="0.171"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="768.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.92E-04"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.3426" all_ntt_prob="(0.0000,0.0000,0.3426)">
<search_score_summary>
<parameter name="fval" value="1.5628"/>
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
<spectrum_query spectrum="treated_001.00054.00054.3" start_scan="54" end_scan="54" precursor_neutral_mass="1104.542280" assumed_charge="3" index="27" retention_time_sec="1143.5">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="-0.002830" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.581"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1074.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.11E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5812"/>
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
<spectrum_query spectrum="treated_001.00056.00056.2" start_scan="56" end_scan="56" precursor_neutral_mass="2194.931518" assumed_charge="2" index="28" retention_time_sec="1185.9">
<search_result>
<search_hit hit_rank="1" peptide="EDEPELLYTAEEEQQGCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2194.932420" massdiff="-0.000902" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.881"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1164.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.99E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8809"/>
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
<spectrum_query spectrum="treated_001.00058.00058.2" start_scan="58" end_scan="58" precursor_neutral_mass="2329.996640" assumed_charge="2" index="29" retention_time_sec="1228.2">
<search_result>
<search_hit hit_rank="1" peptide="AGNQLTMADTTYHLGDGDCFK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2329.994310" massdiff="0.002330" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="AGNQLTM[147]ADTTYHLGDGDCFK">
<mod_aminoacid_mass position="7" mass="147.035400"/>
<mod_aminoacid_mass position="19" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.869"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1160.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.12E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9981" all_ntt_prob="(0.0000,0.0000,0.9981)">
<search_score_summary>
<parameter name="fval" value="2.8693"/>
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
<spectrum_query spectrum="treated_001.00060.00060.2" start_scan="60" end_scan="60" precursor_neutral_mass="2109.033642" assumed_charge="2" index="30" retention_time_sec="1270.6">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.001702" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.112"/>
<search_score name="deltacn" value="0.425"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1233.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.26E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8504" all_ntt_prob="(0.0000,0.0000,0.8504)">
<search_score_summary>
<parameter name="fval" value="3.1117"/>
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
<spectrum_query spectrum="treated_001.00062.00062.2" start_scan="62" end_scan="62" precursor_neutral_mass="2150.051920" assumed_charge="2" index="31" retention_time_sec="1312.9">
<search_result>
<search_hit hit_rank="1" peptide="VPQEDLFQAGEWMFVQVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2150.050620" massdiff="0.001300" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.183"/>
<search_score name="deltacn" value="0.477"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1254.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.48E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9544" all_ntt_prob="(0.0000,0.0000,0.9544)">
<search_score_summary>
<parameter name="fval" value="3.1832"/>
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
<spectrum_query spectrum="treated_001.00064.00064.2" start_scan="64" end_scan="64" precursor_neutral_mass="2204.136372" assumed_charge="2" index="32" retention_time_sec="1355.3">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="-0.000088" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.912"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1173.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.66E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9118"/>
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
<spectrum_query spectrum="treated_001.00066.00066.2" start_scan="66" end_scan="66" precursor_neutral_mass="1717.848636" assumed_charge="2" index="33" retention_time_sec="1397.6">
<search_result>
<search_hit hit_rank="1" peptide="DTASLVLLEEASEWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1717.852240" massdiff="-0.003604" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.067"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1220.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.79E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0672"/>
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
<spectrum_query spectrum="treated_001.00068.00068.2" start_scan="68" end_scan="68" precursor_neutral_mass="2201.954564" assumed_charge="2" index="34" retention_time_sec="1440.0">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.001054" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.825"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1147.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.74E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8252"/>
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
<spectrum_query spectrum="treated_001.00070.00070.2" start_scan="70" end_scan="70" precursor_neutral_mass="2128.952054" assumed_charge="2" index="35" retention_time_sec="1482.4">
<search_result>
<search_hit hit_rank="1" peptide="DPTDCAEQEMALPQQLQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P66215|SIM11_SIMEX" num_tot_proteins="3" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2128.951730" massdiff="0.000324" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1">
<alternative_protein protein="tr|O80018|O80018_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q92699|Q92699_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DPTDCAEQEMALPQQLQR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.630"/>
<search_score name="deltacn" value="0.088"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="489.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.39E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1754" all_ntt_prob="(0.0000,0.0000,0.1754)">
<search_score_summary>
<parameter name="fval" value="0.6304"/>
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
<spectrum_query spectrum="treated_001.00072.00072.2" start_scan="72" end_scan="72" precursor_neutral_mass="1108.518113" assumed_charge="2" index="36" retention_time_sec="1524.7">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000797" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.707"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1112.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.40E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7070"/>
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
<spectrum_query spectrum="treated_001.00074.00074.2" start_scan="74" end_scan="74" precursor_neutral_mass="2109.031629" assumed_charge="2" index="37" retention_time_sec="1567.1">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000311" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.530"/>
<search_score name="deltacn" value="0.497"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1059.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.50E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9950" all_ntt_prob="(0.0000,0.0000,0.9950)">
<search_score_summary>
<parameter name="fval" value="2.5301"/>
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
<spectrum_query spectrum="treated_001.00076.00076.2" start_scan="76" end_scan="76" precursor_neutral_mass="2336.064277" assumed_charge="2" index="38" retention_time_sec="1609.4">
<search_result>
<search_hit hit_rank="1" peptide="TSFVGAATVDDSDLQWSNPNGR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2336.066880" massdiff="-0.002603" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="rev_tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.490"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="447.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.88E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.4904"/>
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
<spectrum_query spectrum="treated_001.00078.00078.2" start_scan="78" end_scan="78" precursor_neutral_mass="2109.031122" assumed_charge="2" index="39" retention_time_sec="1651.8">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000818" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.710"/>
<search_score name="deltacn" value="0.344"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1113.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.31E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6878" all_ntt_prob="(0.0000,0.0000,0.6878)">
<search_score_summary>
<parameter name="fval" value="2.7101"/>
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
<spectrum_query spectrum="treated_001.00080.00080.3" start_scan="80" end_scan="80" precursor_neutral_mass="2204.138133" assumed_charge="3" index="40" retention_time_sec="1694.1">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.001673" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.830"/>
<search_score name="deltacn" value="0.460"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1148.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.67E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9199" all_ntt_prob="(0.0000,0.0000,0.9199)">
<search_score_summary>
<parameter name="fval" value="2.8296"/>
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
<spectrum_query spectrum="treated_001.00082.00082.2" start_scan="82" end_scan="82" precursor_neutral_mass="1270.523615" assumed_charge="2" index="41" retention_time_sec="1736.5">
<search_result>
<search_hit hit_rank="1" peptide="SSHMSEPEPDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1270.524800" massdiff="-0.001185" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.315"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1294.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.63E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3153"/>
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
<spectrum_query spectrum="treated_001.00084.00084.2" start_scan="84" end_scan="84" precursor_neutral_mass="1108.519155" assumed_charge="2" index="42" retention_time_sec="1778.8">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000245" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.624"/>
<search_score name="deltacn" value="0.471"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1087.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.69E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9418" all_ntt_prob="(0.0000,0.0000,0.9418)">
<search_score_summary>
<parameter name="fval" value="2.6245"/>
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
<spectrum_query spectrum="treated_001.00086.00086.2" start_scan="86" end_scan="86" precursor_neutral_mass="1717.851436" assumed_charge="2" index="43" retention_time_sec="1821.2">
<search_result>
<search_hit hit_rank="1" peptide="DTASLVLLEEASEWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1717.852240" massdiff="-0.000804" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.743"/>
<search_score name="deltacn" value="0.480"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1122.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.40E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9592" all_ntt_prob="(0.0000,0.0000,0.9592)">
<search_score_summary>
<parameter name="fval" value="2.7427"/>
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
<spectrum_query spectrum="treated_001.00088.00088.2" start_scan="88" end_scan="88" precursor_neutral_mass="2109.032268" assumed_charge="2" index="44" retention_time_sec="1863.5">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000328" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.623"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1086.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.76E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6230"/>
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
<spectrum_query spectrum="treated_001.00090.00090.2" start_scan="90" end_scan="90" precursor_neutral_mass="1426.852513" assumed_charge="2" index="45" retention_time_sec="1905.9">
<search_result>
<search_hit hit_rank="1" peptide="LVELTLWALLTR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1426.854750" massdiff="-0.002237" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.880"/>
<search_score name="deltacn" value="0.343"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="864.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.29E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6864" all_ntt_prob="(0.0000,0.0000,0.6864)">
<search_score_summary>
<parameter name="fval" value="1.8804"/>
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
<spectrum_query spectrum="treated_001.00092.00092.2" start_scan="92" end_scan="92" precursor_neutral_mass="1606.747851" assumed_charge="2" index="46" retention_time_sec="1948.2">
<search_result>
<search_hit hit_rank="1" peptide="QEELEYGALAAEER" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P71861|SIM6_SIMEX" num_tot_proteins="4" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1606.747440" massdiff="0.000411" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="rev_tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.912"/>
<search_score name="deltacn" value="0.327"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="873.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.25E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6530" all_ntt_prob="(0.0000,0.0000,0.6530)">
<search_score_summary>
<parameter name="fval" value="1.9120"/>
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
<spectrum_query spectrum="treated_001.00094.00094.3" start_scan="94" end_scan="94" precursor_neutral_mass="1018.434341" assumed_charge="3" index="47" retention_time_sec="1990.6">
<search_result>
<search_hit hit_rank="1" peptide="AGESEADGQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1018.431540" massdiff="0.002801" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.895"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1168.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.83E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9996" all_ntt_prob="(0.0000,0.0000,0.9996)">
<search_score_summary>
<parameter name="fval" value="2.8950"/>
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
<spectrum_query spectrum="treated_001.00096.00096.3" start_scan="96" end_scan="96" precursor_neutral_mass="1352.690120" assumed_charge="3" index="48" retention_time_sec="2032.9">
<search_result>
<search_hit hit_rank="1" peptide="STGLEYLSQSLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1352.693580" massdiff="-0.003460" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.987"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1196.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.07E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9875"/>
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
<spectrum_query spectrum="treated_001.00098.00098.3" start_scan="98" end_scan="98" precursor_neutral_mass="2109.027879" assumed_charge="3" index="49" retention_time_sec="2075.3">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.004061" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.030"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1209.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.42E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0300"/>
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
<spectrum_query spectrum="treated_001.00100.00100.2" start_scan="100" end_scan="100" precursor_neutral_mass="2201.956662" assumed_charge="2" index="50" retention_time_sec="2117.6">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.003152" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.924"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1177.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.55E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="2.9237"/>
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
<spectrum_query spectrum="treated_001.00102.00102.3" start_scan="102" end_scan="102" precursor_neutral_mass="1108.520026" assumed_charge="3" index="51" retention_time_sec="2160.0">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001116" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.126"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1237.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.84E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1261"/>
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
<spectrum_query spectrum="treated_001.00104.00104.2" start_scan="104" end_scan="104" precursor_neutral_mass="2204.137406" assumed_charge="2" index="52" retention_time_sec="2202.4">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.000946" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.786"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1135.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.42E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7862"/>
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
<spectrum_query spectrum="treated_001.00106.00106.2" start_scan="106" end_scan="106" precursor_neutral_mass="1795.859554" assumed_charge="2" index="53" retention_time_sec="2244.7">
<search_result>
<search_hit hit_rank="1" peptide="SPGVEPDVTADPLTENR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1795.858780" massdiff="0.000774" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.120"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1236.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.02E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1199"/>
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
<spectrum_query spectrum="treated_001.00108.00108.2" start_scan="108" end_scan="108" precursor_neutral_mass="1108.518681" assumed_charge="2" index="54" retention_time_sec="2287.1">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000229" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.139"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1241.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.50E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1387"/>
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
<spectrum_query spectrum="treated_001.00110.00110.3" start_scan="110" end_scan="110" precursor_neutral_mass="1289.600349" assumed_charge="3" index="55" retention_time_sec="2329.4">
<search_result>
<search_hit hit_rank="1" peptide="VQDQQFGDTPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1289.600010" massdiff="0.000339" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.070"/>
<search_score name="deltacn" value="0.479"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1221.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.67E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9578" all_ntt_prob="(0.0000,0.0000,0.9578)">
<search_score_summary>
<parameter name="fval" value="3.0702"/>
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
<spectrum_query spectrum="treated_001.00112.00112.2" start_scan="112" end_scan="112" precursor_neutral_mass="2109.031664" assumed_charge="2" index="56" retention_time_sec="2371.8">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000276" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.635"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1090.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.17E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6351"/>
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
<spectrum_query spectrum="treated_001.00114.00114.2" start_scan="114" end_scan="114" precursor_neutral_mass="1899.767587" assumed_charge="2" index="57" retention_time_sec="2414.1">
<search_result>
<search_hit hit_rank="1" peptide="EACTENAPNAMYWGMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1899.770210" massdiff="-0.002623" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="EACTENAPNAMYWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.828"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1148.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.70E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8276"/>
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
<spectrum_query spectrum="treated_001.00116.00116.2" start_scan="116" end_scan="116" precursor_neutral_mass="2421.103252" assumed_charge="2" index="58" retention_time_sec="2456.5">
<search_result>
<search_hit hit_rank="1" peptide="STSQFQQSSGMQLYWTSQTAR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P21601|SIM5_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2421.101930" massdiff="0.001322" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="rev_tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.495"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="448.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.83E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.4953"/>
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
<spectrum_query spectrum="treated_001.00118.00118.2" start_scan="118" end_scan="118" precursor_neutral_mass="2201.956840" assumed_charge="2" index="59" retention_time_sec="2498.8">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.003330" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.200"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1259.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.17E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1996"/>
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
<spectrum_query spectrum="treated_001.00120.00120.2" start_scan="120" end_scan="120" precursor_neutral_mass="2296.094876" assumed_charge="2" index="60" retention_time_sec="2541.2">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="-0.002224" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.085"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1225.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.15E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9963" all_ntt_prob="(0.0000,0.0000,0.9963)">
<search_score_summary>
<parameter name="fval" value="3.0845"/>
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
<spectrum_query spectrum="treated_001.00122.00122.2" start_scan="122" end_scan="122" precursor_neutral_mass="1763.815994" assumed_charge="2" index="61" retention_time_sec="2583.5">
<search_result>
<search_hit hit_rank="1" peptide="AQSTMEVAGYNHLSEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1763.814830" massdiff="0.001164" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.782"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="534.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.51E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7817"/>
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
<spectrum_query spectrum="treated_001.00124.00124.2" start_scan="124" end_scan="124" precursor_neutral_mass="2482.047311" assumed_charge="2" index="62" retention_time_sec="2625.9">
<search_result>
<search_hit hit_rank="1" peptide="LWLGDNDSDQEYNDMWPGATR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2482.049520" massdiff="-0.002209" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="rev_tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.479"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="443.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.00E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.4793"/>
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
<spectrum_query spectrum="treated_001.00126.00126.2" start_scan="126" end_scan="126" precursor_neutral_mass="2214.150487" assumed_charge="2" index="63" retention_time_sec="2668.2">
<search_result>
<search_hit hit_rank="1" peptide="LLWTCVVLVQGFHVTAEDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2214.150660" massdiff="-0.000173" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LLWTCVVLVQGFHVTAEDK">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.807"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1142.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.03E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="2.8075"/>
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
<spectrum_query spectrum="treated_001.00128.00128.2" start_scan="128" end_scan="128" precursor_neutral_mass="1800.758190" assumed_charge="2" index="64" retention_time_sec="2710.6">
<search_result>
<search_hit hit_rank="1" peptide="LWACDYSCSLQEGGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1800.755930" massdiff="0.002260" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.968"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1190.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.20E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9681"/>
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
<spectrum_query spectrum="treated_001.00130.00130.2" start_scan="130" end_scan="130" precursor_neutral_mass="1691.897529" assumed_charge="2" index="65" retention_time_sec="2752.9">
<search_result>
<search_hit hit_rank="1" peptide="NTVMVEVLMLLSATR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1691.894990" massdiff="0.002539" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="rev_sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="NTVM[147]VEVLMLLSATR">
<mod_aminoacid_mass position="4" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="2.870"/>
<search_score name="deltacn" value="0.351"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="861.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.67E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7025" all_ntt_prob="(0.0000,0.0000,0.7025)">
<search_score_summary>
<parameter name="fval" value="1.8704"/>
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
<spectrum_query spectrum="treated_001.00132.00132.2" start_scan="132" end_scan="132" precursor_neutral_mass="1108.522326" assumed_charge="2" index="66" retention_time_sec="2795.3">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.003416" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.940"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1181.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.42E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="2.9395"/>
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
<spectrum_query spectrum="treated_001.00134.00134.2" start_scan="134" end_scan="134" precursor_neutral_mass="1164.671664" assumed_charge="2" index="67" retention_time_sec="2837.6">
<search_result>
<search_hit hit_rank="1" peptide="VTSSLFSLALK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P35722|SIM2_SIMEX" num_tot_proteins="1" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1164.675400" massdiff="-0.003736" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM2&gt; &amp; kin OS=Simulatus exempli GN=SIM2 PE=1">
<search_score name="xcorr" value="1.632"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="489.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.30E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6324"/>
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
<spectrum_query spectrum="treated_001.00136.00136.2" start_scan="136" end_scan="136" precursor_neutral_mass="2109.030847" assumed_charge="2" index="68" retention_time_sec="2880.0">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.001093" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.814"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1144.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.91E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9996" all_ntt_prob="(0.0000,0.0000,0.9996)">
<search_score_summary>
<parameter name="fval" value="2.8143"/>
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
<spectrum_query spectrum="treated_001.00138.00138.2" start_scan="138" end_scan="138" precursor_neutral_mass="1108.517715" assumed_charge="2" index="69" retention_time_sec="2922.4">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.001195" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.901"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1170.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.77E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="2.9006"/>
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
<spectrum_query spectrum="treated_001.00140.00140.2" start_scan="140" end_scan="140" precursor_neutral_mass="2092.079091" assumed_charge="2" index="70" retention_time_sec="2964.7">
<search_result>
<search_hit hit_rank="1" peptide="THDSGLVHALAAFVPMVAEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="20" tot_num_ions="38" calc_neutral_pep_mass="2092.077490" massdiff="0.001601" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.403"/>
<search_score name="deltacn" value="0.465"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1020.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.11E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9293" all_ntt_prob="(0.0000,0.0000,0.9293)">
<search_score_summary>
<parameter name="fval" value="2.4027"/>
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
<spectrum_query spectrum="treated_001.00142.00142.2" start_scan="142" end_scan="142" precursor_neutral_mass="2109.028898" assumed_charge="2" index="71" retention_time_sec="3007.1">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.003042" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.553"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1066.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.31E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5532"/>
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
<spectrum_query spectrum="treated_001.00144.00144.2" start_scan="144" end_scan="144" precursor_neutral_mass="1777.758049" assumed_charge="2" index="72" retention_time_sec="3049.4">
<search_result>
<search_hit hit_rank="1" peptide="DGAYSDPCPLNANAADK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1777.757690" massdiff="0.000359" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DGAYSDPCPLNANAADK">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.030"/>
<search_score name="deltacn" value="0.377"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="909.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.66E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7544" all_ntt_prob="(0.0000,0.0000,0.7544)">
<search_score_summary>
<parameter name="fval" value="2.0300"/>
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
<spectrum_query spectrum="treated_001.00146.00146.3" start_scan="146" end_scan="146" precursor_neutral_mass="2109.032395" assumed_charge="3" index="73" retention_time_sec="3091.8">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000455" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.116"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1234.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.11E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1165"/>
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
<spectrum_query spectrum="treated_001.00148.00148.3" start_scan="148" end_scan="148" precursor_neutral_mass="1426.854153" assumed_charge="3" index="74" retention_time_sec="3134.1">
<search_result>
<search_hit hit_rank="1" peptide="LVELTLWALLTR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1426.854750" massdiff="-0.000597" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.349"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1304.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.34E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9996" all_ntt_prob="(0.0000,0.0000,0.9996)">
<search_score_summary>
<parameter name="fval" value="3.3491"/>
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
<spectrum_query spectrum="treated_001.00150.00150.3" start_scan="150" end_scan="150" precursor_neutral_mass="1890.947320" assumed_charge="3" index="75" retention_time_sec="3176.5">
<search_result>
<search_hit hit_rank="1" peptide="GLMWEVFSGVPLYTHR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1890.945040" massdiff="0.002280" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="3.955"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1186.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.29E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9555"/>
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
<spectrum_query spectrum="treated_001.00152.00152.2" start_scan="152" end_scan="152" precursor_neutral_mass="847.404548" assumed_charge="2" index="76" retention_time_sec="3218.8">
<search_result>
<search_hit hit_rank="1" peptide="SDAEVATR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="847.403540" massdiff="0.001008" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="rev_tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.659"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="497.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.13E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6587"/>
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
<spectrum_query spectrum="treated_001.00154.00154.2" start_scan="154" end_scan="154" precursor_neutral_mass="1108.521939" assumed_charge="2" index="77" retention_time_sec="3261.2">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.003029" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.289"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1286.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.90E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2886"/>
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
<spectrum_query spectrum="treated_001.00156.00156.2" start_scan="156" end_scan="156" precursor_neutral_mass="2369.186540" assumed_charge="2" index="78" retention_time_sec="3303.5">
<search_result>
<search_hit hit_rank="1" peptide="VQLDGPSVNQGEQWSADLLSVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2369.186260" massdiff="0.000280" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.383"/>
<search_score name="deltacn" value="0.413"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1015.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.48E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8259" all_ntt_prob="(0.0000,0.0000,0.8259)">
<search_score_summary>
<parameter name="fval" value="2.3832"/>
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
<spectrum_query spectrum="treated_001.00158.00158.2" start_scan="158" end_scan="158" precursor_neutral_mass="1987.957142" assumed_charge="2" index="79" retention_time_sec="3345.9">
<search_result>
<search_hit hit_rank="1" peptide="TLVLHPASFSGGSEGGMWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="1987.957390" massdiff="-0.000248" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.731"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1119.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.70E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="2.7311"/>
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
<spectrum_query spectrum="treated_001.00160.00160.2" start_scan="160" end_scan="160" precursor_neutral_mass="1431.692185" assumed_charge="2" index="80" retention_time_sec="3388.2">
<search_result>
<search_hit hit_rank="1" peptide="GSFGHTGAEALVMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1431.692850" massdiff="-0.000665" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.947"/>
<search_score name="deltacn" value="0.494"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1184.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.36E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9873" all_ntt_prob="(0.0000,0.0000,0.9873)">
<search_score_summary>
<parameter name="fval" value="2.9472"/>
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
<spectrum_query spectrum="treated_001.00162.00162.2" start_scan="162" end_scan="162" precursor_neutral_mass="1482.734471" assumed_charge="2" index="81" retention_time_sec="3430.6">
<search_result>
<search_hit hit_rank="1" peptide="VEAYFGGENLVASK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1482.735420" massdiff="-0.000949" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.015"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1204.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.18E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9995" all_ntt_prob="(0.0000,0.0000,0.9995)">
<search_score_summary>
<parameter name="fval" value="3.0149"/>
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
<spectrum_query spectrum="treated_001.00164.00164.3" start_scan="164" end_scan="164" precursor_neutral_mass="1052.564855" assumed_charge="3" index="82" retention_time_sec="3472.9">
<search_result>
<search_hit hit_rank="1" peptide="VYLEFQVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1052.565460" massdiff="-0.000605" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.263"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1279.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.20E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2634"/>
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
<spectrum_query spectrum="treated_001.00166.00166.2" start_scan="166" end_scan="166" precursor_neutral_mass="1108.521139" assumed_charge="2" index="83" retention_time_sec="3515.3">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.002229" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.028"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1208.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.51E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0281"/>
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
<spectrum_query spectrum="treated_001.00168.00168.2" start_scan="168" end_scan="168" precursor_neutral_mass="2262.991191" assumed_charge="2" index="84" retention_time_sec="3557.6">
<search_result>
<search_hit hit_rank="1" peptide="ADHFATDPSQGYNSAFEPGPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2262.992980" massdiff="-0.001789" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.275"/>
<search_score name="deltacn" value="0.403"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="982.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.51E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8058" all_ntt_prob="(0.0000,0.0000,0.8058)">
<search_score_summary>
<parameter name="fval" value="2.2746"/>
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
<spectrum_query spectrum="treated_001.00170.00170.3" start_scan="170" end_scan="170" precursor_neutral_mass="1156.552883" assumed_charge="3" index="85" retention_time_sec="3600.0">
<search_result>
<search_hit hit_rank="1" peptide="VSPPEVVCDR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1156.554630" massdiff="-0.001747" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="rev_tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VSPPEVVCDR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.144"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="343.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.38E+00"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.1441"/>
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
<spectrum_query spectrum="treated_001.00172.00172.2" start_scan="172" end_scan="172" precursor_neutral_mass="961.620471" assumed_charge="2" index="86" retention_time_sec="3642.4">
<search_result>
<search_hit hit_rank="1" peptide="TLVLLLYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="961.621180" massdiff="-0.000709" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.754"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1126.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.12E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9982" all_ntt_prob="(0.0000,0.0000,0.9982)">
<search_score_summary>
<parameter name="fval" value="2.7540"/>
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
<spectrum_query spectrum="treated_001.00174.00174.2" start_scan="174" end_scan="174" precursor_neutral_mass="1060.504210" assumed_charge="2" index="87" retention_time_sec="3684.7">
<search_result>
<search_hit hit_rank="1" peptide="PTNTVDEGTK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P39325|SIM16_SIMEX" num_tot_proteins="4" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1060.503650" massdiff="0.000560" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1">
<alternative_protein protein="rev_tr|Q16879|Q16879_SIMEX" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P21610|SIM19_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|O75794|O75794_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.926"/>
<search_score name="deltacn" value="0.272"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="877.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.85E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.5430" all_ntt_prob="(0.0000,0.0000,0.5430)">
<search_score_summary>
<parameter name="fval" value="1.9258"/>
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
<spectrum_query spectrum="treated_001.00176.00176.3" start_scan="176" end_scan="176" precursor_neutral_mass="1367.568252" assumed_charge="3" index="88" retention_time_sec="3727.1">
<search_result>
<search_hit hit_rank="1" peptide="STCLPCESEGTK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1367.569700" massdiff="-0.001448" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="STCLPCESEGTK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.458"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1337.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.18E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4576"/>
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
<spectrum_query spectrum="treated_001.00178.00178.2" start_scan="178" end_scan="178" precursor_neutral_mass="1289.602990" assumed_charge="2" index="89" retention_time_sec="3769.4">
<search_result>
<search_hit hit_rank="1" peptide="VQDQQFGDTPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1289.600010" massdiff="0.002980" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.337"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1301.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.43E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3373"/>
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
<spectrum_query spectrum="treated_001.00180.00180.2" start_scan="180" end_scan="180" precursor_neutral_mass="2204.136622" assumed_charge="2" index="90" retention_time_sec="3811.8">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.000162" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.276"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1282.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.04E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2759"/>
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
<spectrum_query spectrum="treated_001.00182.00182.2" start_scan="182" end_scan="182" precursor_neutral_mass="1849.917505" assumed_charge="2" index="91" retention_time_sec="3854.1">
<search_result>
<search_hit hit_rank="1" peptide="EAYQLVLLSNWSGQDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1849.921000" massdiff="-0.003495" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.483"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1345.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.19E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4833"/>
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
<spectrum_query spectrum="treated_001.00184.00184.2" start_scan="184" end_scan="184" precursor_neutral_mass="2204.137475" assumed_charge="2" index="92" retention_time_sec="3896.5">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.001015" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.322"/>
<search_score name="deltacn" value="0.127"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="696.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.57E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.2538" all_ntt_prob="(0.0000,0.0000,0.2538)">
<search_score_summary>
<parameter name="fval" value="1.3222"/>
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
<spectrum_query spectrum="treated_001.00186.00186.2" start_scan="186" end_scan="186" precursor_neutral_mass="2128.985511" assumed_charge="2" index="93" retention_time_sec="3938.8">
<search_result>
<search_hit hit_rank="1" peptide="GTEGWLGHMGVDETELNLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P39325|SIM16_SIMEX" num_tot_proteins="4" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2128.984720" massdiff="0.000791" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1">
<alternative_protein protein="tr|Q16879|Q16879_SIMEX" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P21610|SIM19_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O75794|O75794_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GTEGWLGHM[147]GVDETELNLR">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.790"/>
<search_score name="deltacn" value="0.497"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1137.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.35E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9932" all_ntt_prob="(0.0000,0.0000,0.9932)">
<search_score_summary>
<parameter name="fval" value="2.7899"/>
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
<spectrum_query spectrum="treated_001.00188.00188.2" start_scan="188" end_scan="188" precursor_neutral_mass="1771.825225" assumed_charge="2" index="94" retention_time_sec="3981.2">
<search_result>
<search_hit hit_rank="1" peptide="VDDTFLVSPSSSNGGYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1771.826430" massdiff="-0.001205" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.041"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1212.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.91E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0407"/>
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
<spectrum_query spectrum="treated_001.00190.00190.3" start_scan="190" end_scan="190" precursor_neutral_mass="1869.975857" assumed_charge="3" index="95" retention_time_sec="4023.5">
<search_result>
<search_hit hit_rank="1" peptide="ELEASSALTASQQPLLGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1869.979570" massdiff="-0.003713" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.766"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1129.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.85E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7656"/>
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
<spectrum_query spectrum="treated_001.00192.00192.3" start_scan="192" end_scan="192" precursor_neutral_mass="2296.091563" assumed_charge="3" index="96" retention_time_sec="4065.9">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="-0.005537" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.806"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1141.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.06E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9997" all_ntt_prob="(0.0000,0.0000,0.9997)">
<search_score_summary>
<parameter name="fval" value="2.8055"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="-0.006"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="treated_001.00194.00194.3" start_scan="194" end_scan="194" precursor_neutral_mass="1372.546086" assumed_charge="3" index="97" retention_time_sec="4108.2">
<search_result>
<search_hit hit_rank="1" peptide="DASECPEHSWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="1" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1372.546590" massdiff="-0.000504" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<modification_info modified_peptide="DASECPEHSWR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.838"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1151.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.55E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8376"/>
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
<spectrum_query spectrum="treated_001.00196.00196.2" start_scan="196" end_scan="196" precursor_neutral_mass="1911.932374" assumed_charge="2" index="98" retention_time_sec="4150.6">
<search_result>
<search_hit hit_rank="1" peptide="LHQDEAETPFQQTLQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1911.932630" massdiff="-0.000256" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.080"/>
<search_score name="deltacn" value="0.494"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1224.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.30E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9879" all_ntt_prob="(0.0000,0.0000,0.9879)">
<search_score_summary>
<parameter name="fval" value="3.0803"/>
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
<spectrum_query spectrum="treated_001.00198.00198.3" start_scan="198" end_scan="198" precursor_neutral_mass="2178.029143" assumed_charge="3" index="99" retention_time_sec="4192.9">
<search_result>
<search_hit hit_rank="1" peptide="ESAQPLATGASVEPMAFSETR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2178.026260" massdiff="0.002883" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.604"/>
<search_score name="deltacn" value="0.090"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="481.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.77E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1810" all_ntt_prob="(0.0000,0.0000,0.1810)">
<search_score_summary>
<parameter name="fval" value="0.6041"/>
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
<spectrum_query spectrum="treated_001.00200.00200.3" start_scan="200" end_scan="200" precursor_neutral_mass="1635.815036" assumed_charge="3" index="100" retention_time_sec="4235.3">
<search_result>
<search_hit hit_rank="1" peptide="SLYSGGWGVLSHAFR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1635.815740" massdiff="-0.000704" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.744"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1123.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.37E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9955" all_ntt_prob="(0.0000,0.0000,0.9955)">
<search_score_summary>
<parameter name="fval" value="2.7439"/>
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
<spectrum_query spectrum="treated_001.00202.00202.2" start_scan="202" end_scan="202" precursor_neutral_mass="1108.516208" assumed_charge="2" index="101" retention_time_sec="4277.6">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.002702" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.642"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1092.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.87E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="2.6415"/>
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
<spectrum_query spectrum="treated_001.00204.00204.2" start_scan="204" end_scan="204" precursor_neutral_mass="2385.211582" assumed_charge="2" index="102" retention_time_sec="4320.0">
<search_result>
<search_hit hit_rank="1" peptide="DPPSALLFSEVDTPLSLCSLPK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2385.213710" massdiff="-0.002128" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<modification_info modified_peptide="DPPSALLFSEVDTPLSLCSLPK">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.016"/>
<search_score name="deltacn" value="0.429"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1204.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.14E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8587" all_ntt_prob="(0.0000,0.0000,0.8587)">
<search_score_summary>
<parameter name="fval" value="3.0157"/>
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
<spectrum_query spectrum="treated_001.00206.00206.2" start_scan="206" end_scan="206" precursor_neutral_mass="958.511428" assumed_charge="2" index="103" retention_time_sec="4362.4">
<search_result>
<search_hit hit_rank="1" peptide="GSLEDLLGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="958.508330" massdiff="0.003098" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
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
<parameter name="fval" value="3.0747"/>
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
<spectrum_query spectrum="treated_001.00208.00208.3" start_scan="208" end_scan="208" precursor_neutral_mass="1482.734256" assumed_charge="3" index="104" retention_time_sec="4404.7">
<search_result>
<search_hit hit_rank="1" peptide="VEAYFGGENLVASK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1482.735420" massdiff="-0.001164" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.685"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1105.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.13E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6850"/>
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
<spectrum_query spectrum="treated_001.00210.00210.2" start_scan="210" end_scan="210" precursor_neutral_mass="2202.116426" assumed_charge="2" index="105" retention_time_sec="4447.1">
<search_result>
<search_hit hit_rank="1" peptide="DVSLGLAGNVDEGEPTTLFLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2202.116770" massdiff="-0.000344" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.485"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1345.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.12E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4854"/>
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
<spectrum_query spectrum="treated_001.00212.00212.2" start_scan="212" end_scan="212" precursor_neutral_mass="2287.106329" assumed_charge="2" index="106" retention_time_sec="4489.4">
<search_result>
<search_hit hit_rank="1" peptide="DVLMLAFNGWVHCMPAATVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="20" tot_num_ions="38" calc_neutral_pep_mass="2287.106380" massdiff="-0.000051" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DVLMLAFNGWVHCMPAATVR">
<mod_aminoacid_mass position="13" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.021"/>
<search_score name="deltacn" value="0.306"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="906.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.80E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6114" all_ntt_prob="(0.0000,0.0000,0.6114)">
<search_score_summary>
<parameter name="fval" value="2.0213"/>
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
<spectrum_query spectrum="treated_001.00214.00214.2" start_scan="214" end_scan="214" precursor_neutral_mass="1020.453935" assumed_charge="2" index="107" retention_time_sec="4531.8">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="-0.001295" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="3.531"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1059.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.49E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5310"/>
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
<spectrum_query spectrum="treated_001.00216.00216.2" start_scan="216" end_scan="216" precursor_neutral_mass="1236.537486" assumed_charge="2" index="108" retention_time_sec="4574.1">
<search_result>
<search_hit hit_rank="1" peptide="DFQNDETVNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1236.537080" massdiff="0.000406" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.861"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1158.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.23E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8608"/>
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
<spectrum_query spectrum="treated_001.00218.00218.2" start_scan="218" end_scan="218" precursor_neutral_mass="1133.557728" assumed_charge="2" index="109" retention_time_sec="4616.5">
<search_result>
<search_hit hit_rank="1" peptide="GDPVQFAAMAK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1133.553900" massdiff="0.003828" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.664"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1099.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.93E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6638"/>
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
<spectrum_query spectrum="treated_001.00220.00220.3" start_scan="220" end_scan="220" precursor_neutral_mass="2109.029657" assumed_charge="3" index="110" retention_time_sec="4658.8">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.002283" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.036"/>
<search_score name="deltacn" value="0.057"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="610.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.11E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1132" all_ntt_prob="(0.0000,0.0000,0.1132)">
<search_score_summary>
<parameter name="fval" value="1.0364"/>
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
<spectrum_query spectrum="treated_001.00222.00222.2" start_scan="222" end_scan="222" precursor_neutral_mass="958.510794" assumed_charge="2" index="111" retention_time_sec="4701.2">
<search_result>
<search_hit hit_rank="1" peptide="GSLEDLLGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="958.508330" massdiff="0.002464" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.696"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1108.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.77E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6956"/>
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
<spectrum_query spectrum="treated_001.00224.00224.3" start_scan="224" end_scan="224" precursor_neutral_mass="929.537689" assumed_charge="3" index="112" retention_time_sec="4743.5">
<search_result>
<search_hit hit_rank="1" peptide="LLNALMQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="929.536810" massdiff="0.000879" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.673"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1101.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.57E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6729"/>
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
<spectrum_query spectrum="treated_001.00226.00226.2" start_scan="226" end_scan="226" precursor_neutral_mass="2201.956047" assumed_charge="2" index="113" retention_time_sec="4785.9">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.002537" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.651"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1095.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.45E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6512"/>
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
<spectrum_query spectrum="treated_001.00228.00228.3" start_scan="228" end_scan="228" precursor_neutral_mass="1428.762941" assumed_charge="3" index="114" retention_time_sec="4828.2">
<search_result>
<search_hit hit_rank="1" peptide="LWVLSGEPSGTGVK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1428.761240" massdiff="0.001701" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="rev_tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.555"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="466.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.30E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.5545"/>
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
<spectrum_query spectrum="treated_001.00230.00230.2" start_scan="230" end_scan="230" precursor_neutral_mass="2379.083248" assumed_charge="2" index="115" retention_time_sec="4870.6">
<search_result>
<search_hit hit_rank="1" peptide="GVSPSASCEYLLGHSMDVVEAR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2379.083450" massdiff="-0.000202" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GVSPSASCEYLLGHSM[147]DVVEAR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
<mod_aminoacid_mass position="16" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="1.759"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="527.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.00E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7592"/>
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
<spectrum_query spectrum="treated_001.00232.00232.2" start_scan="232" end_scan="232" precursor_neutral_mass="961.620766" assumed_charge="2" index="116" retention_time_sec="4912.9">
<search_result>
<search_hit hit_rank="1" peptide="TLVLLLYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="961.621180" massdiff="-0.000414" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.048"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1214.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.58E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0482"/>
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
<spectrum_query spectrum="treated_001.00234.00234.2" start_scan="234" end_scan="234" precursor_neutral_mass="2367.011913" assumed_charge="2" index="117" retention_time_sec="4955.3">
<search_result>
<search_hit hit_rank="1" peptide="GMSVSEPFNDHATDEMLNTTR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2367.010700" massdiff="0.001213" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GM[147]SVSEPFNDHATDEMLNTTR">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.947"/>
<search_score name="deltacn" value="0.491"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1184.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.36E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9828" all_ntt_prob="(0.0000,0.0000,0.9828)">
<search_score_summary>
<parameter name="fval" value="2.9471"/>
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
<spectrum_query spectrum="treated_001.00236.00236.2" start_scan="236" end_scan="236" precursor_neutral_mass="988.545607" assumed_charge="2" index="118" retention_time_sec="4997.6">
<search_result>
<search_hit hit_rank="1" peptide="STVDVLLDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="988.544050" massdiff="0.001557" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.898"/>
<search_score name="deltacn" value="0.425"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1169.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.80E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8492" all_ntt_prob="(0.0000,0.0000,0.8492)">
<search_score_summary>
<parameter name="fval" value="2.8979"/>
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
<spectrum_query spectrum="treated_001.00238.00238.2" start_scan="238" end_scan="238" precursor_neutral_mass="2120.999036" assumed_charge="2" index="119" retention_time_sec="5040.0">
<search_result>
<search_hit hit_rank="1" peptide="TGADPWGVPVPMYEQYGVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2120.998920" massdiff="0.000116" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.729"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1118.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.77E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7286"/>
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
<spectrum_query spectrum="treated_001.00240.00240.3" start_scan="240" end_scan="240" precursor_neutral_mass="1518.827124" assumed_charge="3" index="120" retention_time_sec="5082.4">
<search_result>
<search_hit hit_rank="1" peptide="SVLDLAFGLVEATGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1518.829310" massdiff="-0.002186" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.489"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="446.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.90E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.4888"/>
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
<spectrum_query spectrum="treated_001.00242.00242.2" start_scan="242" end_scan="242" precursor_neutral_mass="961.624014" assumed_charge="2" index="121" retention_time_sec="5124.7">
<search_result>
<search_hit hit_rank="1" peptide="TLVLLLYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="961.621180" massdiff="0.002834" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.152"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1245.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.17E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1521"/>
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
<spectrum_query spectrum="treated_001.00244.00244.2" start_scan="244" end_scan="244" precursor_neutral_mass="1937.960086" assumed_charge="2" index="122" retention_time_sec="5167.1">
<search_result>
<search_hit hit_rank="1" peptide="AAHWAEVATQSSQAPLGSK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="1937.959500" massdiff="0.000586" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="rev_tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.785"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="535.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.46E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7846"/>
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
<spectrum_query spectrum="treated_001.00246.00246.2" start_scan="246" end_scan="246" precursor_neutral_mass="1503.769866" assumed_charge="2" index="123" retention_time_sec="5209.4">
<search_result>
<search_hit hit_rank="1" peptide="AGVQPTAVETQTFR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1503.768130" massdiff="0.001736" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.006"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1201.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.64E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9982" all_ntt_prob="(0.0000,0.0000,0.9982)">
<search_score_summary>
<parameter name="fval" value="3.0064"/>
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
<spectrum_query spectrum="treated_001.00248.00248.2" start_scan="248" end_scan="248" precursor_neutral_mass="2385.215021" assumed_charge="2" index="124" retention_time_sec="5251.8">
<search_result>
<search_hit hit_rank="1" peptide="DPPSALLFSEVDTPLSLCSLPK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2385.213710" massdiff="0.001311" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<modification_info modified_peptide="DPPSALLFSEVDTPLSLCSLPK">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.582"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1074.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.11E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5816"/>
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
<spectrum_query spectrum="treated_001.00250.00250.2" start_scan="250" end_scan="250" precursor_neutral_mass="1800.754617" assumed_charge="2" index="125" retention_time_sec="5294.1">
<search_result>
<search_hit hit_rank="1" peptide="LWACDYSCSLQEGGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1800.755930" massdiff="-0.001313" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.344"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="403.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.36E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.3442"/>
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
<spectrum_query spectrum="treated_001.00252.00252.2" start_scan="252" end_scan="252" precursor_neutral_mass="2316.220790" assumed_charge="2" index="126" retention_time_sec="5336.5">
<search_result>
<search_hit hit_rank="1" peptide="TLGLALGELGVESESWLSQLSK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P39325|SIM16_SIMEX" num_tot_proteins="1" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2316.221240" massdiff="-0.000450" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1">
<search_score name="xcorr" value="1.643"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="492.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.83E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6426"/>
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
<spectrum_query spectrum="treated_001.00254.00254.2" start_scan="254" end_scan="254" precursor_neutral_mass="1899.772307" assumed_charge="2" index="127" retention_time_sec="5378.8">
<search_result>
<search_hit hit_rank="1" peptide="EACTENAPNAMYWGMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1899.770210" massdiff="0.002097" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="EACTENAPNAMYWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.872"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1161.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.09E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="2.8718"/>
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
<spectrum_query spectrum="treated_001.00256.00256.3" start_scan="256" end_scan="256" precursor_neutral_mass="2202.117449" assumed_charge="3" index="128" retention_time_sec="5421.2">
<search_result>
<search_hit hit_rank="1" peptide="DVSLGLAGNVDEGEPTTLFLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2202.116770" massdiff="0.000679" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.253"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="375.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.37E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.2530"/>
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
<spectrum_query spectrum="treated_001.00258.00258.3" start_scan="258" end_scan="258" precursor_neutral_mass="2109.034559" assumed_charge="3" index="129" retention_time_sec="5463.5">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002619" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.338"/>
<search_score name="deltacn" value="0.472"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1301.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.43E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9439" all_ntt_prob="(0.0000,0.0000,0.9439)">
<search_score_summary>
<parameter name="fval" value="3.3382"/>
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
<spectrum_query spectrum="treated_001.00260.00260.2" start_scan="260" end_scan="260" precursor_neutral_mass="2585.207059" assumed_charge="2" index="130" retention_time_sec="5505.9">
<search_result>
<search_hit hit_rank="1" peptide="LPQTFAMEAWLWEESFWTSAR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P94448|SIM20_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2585.204890" massdiff="0.002169" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1">
<alternative_protein protein="tr|Q66127|Q66127_SIMEX" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.932"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="579.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.48E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.9324"/>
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
<spectrum_query spectrum="treated_001.00262.00262.2" start_scan="262" end_scan="262" precursor_neutral_mass="2109.034370" assumed_charge="2" index="131" retention_time_sec="5548.2">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002430" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.213"/>
<search_score name="deltacn" value="0.228"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="663.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.94E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.4568" all_ntt_prob="(0.0000,0.0000,0.4568)">
<search_score_summary>
<parameter name="fval" value="1.2127"/>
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
<spectrum_query spectrum="treated_001.00264.00264.2" start_scan="264" end_scan="264" precursor_neutral_mass="1911.930281" assumed_charge="2" index="132" retention_time_sec="5590.6">
<search_result>
<search_hit hit_rank="1" peptide="LHQDEAETPFQQTLQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1911.932630" massdiff="-0.002349" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.793"/>
<search_score name="deltacn" value="0.489"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1137.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.29E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9779" all_ntt_prob="(0.0000,0.0000,0.9779)">
<search_score_summary>
<parameter name="fval" value="2.7930"/>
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
<spectrum_query spectrum="treated_001.00266.00266.2" start_scan="266" end_scan="266" precursor_neutral_mass="2109.031315" assumed_charge="2" index="133" retention_time_sec="5632.9">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000625" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.211"/>
<search_score name="deltacn" value="0.471"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1263.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.96E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9422" all_ntt_prob="(0.0000,0.0000,0.9422)">
<search_score_summary>
<parameter name="fval" value="3.2114"/>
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
<spectrum_query spectrum="treated_001.00268.00268.3" start_scan="268" end_scan="268" precursor_neutral_mass="1052.567170" assumed_charge="3" index="134" retention_time_sec="5675.3">
<search_result>
<search_hit hit_rank="1" peptide="VYLEFQVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1052.565460" massdiff="0.001710" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.534"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="460.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.46E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.5343"/>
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
<spectrum_query spectrum="treated_001.00270.00270.2" start_scan="270" end_scan="270" precursor_neutral_mass="1772.758628" assumed_charge="2" index="135" retention_time_sec="5717.6">
<search_result>
<search_hit hit_rank="1" peptide="EPTGFSQDEGDQQHAK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P39325|SIM16_SIMEX" num_tot_proteins="4" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1772.760140" massdiff="-0.001512" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1">
<alternative_protein protein="rev_tr|Q16879|Q16879_SIMEX" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P21610|SIM19_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|O75794|O75794_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.373"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="411.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.70E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.3725"/>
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
<spectrum_query spectrum="treated_001.00272.00272.3" start_scan="272" end_scan="272" precursor_neutral_mass="1352.696835" assumed_charge="3" index="136" retention_time_sec="5760.0">
<search_result>
<search_hit hit_rank="1" peptide="STGLEYLSQSLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1352.693580" massdiff="0.003255" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.008"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1202.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.56E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="3.0079"/>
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
<spectrum_query spectrum="treated_001.00274.00274.2" start_scan="274" end_scan="274" precursor_neutral_mass="2109.032066" assumed_charge="2" index="137" retention_time_sec="5802.4">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000126" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.918"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1175.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.60E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9179"/>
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
<spectrum_query spectrum="treated_001.00276.00276.2" start_scan="276" end_scan="276" precursor_neutral_mass="1020.454980" assumed_charge="2" index="138" retention_time_sec="5844.7">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="-0.000250" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="3.745"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1123.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.34E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7449"/>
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
<spectrum_query spectrum="treated_001.00278.00278.2" start_scan="278" end_scan="278" precursor_neutral_mass="958.509007" assumed_charge="2" index="139" retention_time_sec="5887.1">
<search_result>
<search_hit hit_rank="1" peptide="GSLEDLLGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="958.508330" massdiff="0.000677" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.047"/>
<search_score name="deltacn" value="0.374"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="914.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.41E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7472" all_ntt_prob="(0.0000,0.0000,0.7472)">
<search_score_summary>
<parameter name="fval" value="2.0473"/>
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
<spectrum_query spectrum="treated_001.00280.00280.2" start_scan="280" end_scan="280" precursor_neutral_mass="1447.687980" assumed_charge="2" index="140" retention_time_sec="5929.4">
<search_result>
<search_hit hit_rank="1" peptide="GSFGHTGAEALVMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1447.687760" massdiff="0.000220" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GSFGHTGAEALVM[147]R">
<mod_aminoacid_mass position="13" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.673"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1101.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.57E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9995" all_ntt_prob="(0.0000,0.0000,0.9995)">
<search_score_summary>
<parameter name="fval" value="2.6731"/>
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
<spectrum_query spectrum="treated_001.00282.00282.2" start_scan="282" end_scan="282" precursor_neutral_mass="2396.972081" assumed_charge="2" index="141" retention_time_sec="5971.8">
<search_result>
<search_hit hit_rank="1" peptide="LCHGENWQEDLYSTSDCQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2396.974990" massdiff="-0.002909" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LCHGENWQEDLYSTSDCQR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.806"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1141.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.06E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9988" all_ntt_prob="(0.0000,0.0000,0.9988)">
<search_score_summary>
<parameter name="fval" value="2.8060"/>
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
<spectrum_query spectrum="treated_001.00284.00284.2" start_scan="284" end_scan="284" precursor_neutral_mass="1352.692621" assumed_charge="2" index="142" retention_time_sec="6014.1">
<search_result>
<search_hit hit_rank="1" peptide="STGLEYLSQSLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1352.693580" massdiff="-0.000959" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.125"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1237.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.86E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1253"/>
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
<spectrum_query spectrum="treated_001.00286.00286.3" start_scan="286" end_scan="286" precursor_neutral_mass="2201.951927" assumed_charge="3" index="143" retention_time_sec="6056.5">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="-0.001583" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.574"/>
<search_score name="deltacn" value="0.481"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1072.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.16E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9625" all_ntt_prob="(0.0000,0.0000,0.9625)">
<search_score_summary>
<parameter name="fval" value="2.5739"/>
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
<spectrum_query spectrum="treated_001.00288.00288.2" start_scan="288" end_scan="288" precursor_neutral_mass="1275.614771" assumed_charge="2" index="144" retention_time_sec="6098.8">
<search_result>
<search_hit hit_rank="1" peptide="GTGYPTYLYNK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1275.613540" massdiff="0.001231" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.163"/>
<search_score name="deltacn" value="0.448"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1249.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.90E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8969" all_ntt_prob="(0.0000,0.0000,0.8969)">
<search_score_summary>
<parameter name="fval" value="3.1634"/>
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
<spectrum_query spectrum="treated_001.00290.00290.2" start_scan="290" end_scan="290" precursor_neutral_mass="2380.083378" assumed_charge="2" index="145" retention_time_sec="6141.2">
<search_result>
<search_hit hit_rank="1" peptide="TGTPMFLCEDLGGWHGSLSTSK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="1" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2380.082730" massdiff="0.000648" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<modification_info modified_peptide="TGTPMFLCEDLGGWHGSLSTSK">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.510"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1053.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.67E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5104"/>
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
<spectrum_query spectrum="treated_001.00292.00292.2" start_scan="292" end_scan="292" precursor_neutral_mass="2329.061482" assumed_charge="2" index="146" retention_time_sec="6183.5">
<search_result>
<search_hit hit_rank="1" peptide="GACGMVYVQNSPYASWSPLSR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2329.061950" massdiff="-0.000468" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GACGMVYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.024"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1207.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.73E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="3.0235"/>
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
<spectrum_query spectrum="treated_001.00294.00294.2" start_scan="294" end_scan="294" precursor_neutral_mass="2204.138714" assumed_charge="2" index="147" retention_time_sec="6225.9">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.002254" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.021"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1206.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.85E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0213"/>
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
<spectrum_query spectrum="treated_001.00296.00296.2" start_scan="296" end_scan="296" precursor_neutral_mass="958.509257" assumed_charge="2" index="148" retention_time_sec="6268.2">
<search_result>
<search_hit hit_rank="1" peptide="GSLEDLLGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="958.508330" massdiff="0.000927" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.645"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1093.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.70E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6454"/>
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
<spectrum_query spectrum="treated_001.00298.00298.2" start_scan="298" end_scan="298" precursor_neutral_mass="2109.033845" assumed_charge="2" index="149" retention_time_sec="6310.6">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.001905" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.873"/>
<search_score name="deltacn" value="0.378"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1161.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.08E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7554" all_ntt_prob="(0.0000,0.0000,0.7554)">
<search_score_summary>
<parameter name="fval" value="2.8727"/>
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
<spectrum_query spectrum="treated_001.00300.00300.2" start_scan="300" end_scan="300" precursor_neutral_mass="961.620868" assumed_charge="2" index="150" retention_time_sec="6352.9">
<search_result>
<search_hit hit_rank="1" peptide="TLVLLLYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="961.621180" massdiff="-0.000312" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.036"/>
<search_score name="deltacn" value="0.485"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1210.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.12E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9697" all_ntt_prob="(0.0000,0.0000,0.9697)">
<search_score_summary>
<parameter name="fval" value="3.0362"/>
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
<spectrum_query spectrum="treated_001.00302.00302.3" start_scan="302" end_scan="302" precursor_neutral_mass="1108.519985" assumed_charge="3" index="151" retention_time_sec="6395.3">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001075" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.854"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1156.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.31E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8543"/>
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
<spectrum_query spectrum="treated_001.00304.00304.3" start_scan="304" end_scan="304" precursor_neutral_mass="1020.458723" assumed_charge="3" index="152" retention_time_sec="6437.6">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="0.003493" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="4.441"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1332.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.90E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4409"/>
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
<spectrum_query spectrum="treated_001.00306.00306.2" start_scan="306" end_scan="306" precursor_neutral_mass="2296.095228" assumed_charge="2" index="153" retention_time_sec="6480.0">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="-0.001872" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.420"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1326.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.91E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4201"/>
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
<spectrum_query spectrum="treated_001.00308.00308.2" start_scan="308" end_scan="308" precursor_neutral_mass="1777.756266" assumed_charge="2" index="154" retention_time_sec="6522.4">
<search_result>
<search_hit hit_rank="1" peptide="DGAYSDPCPLNANAADK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1777.757690" massdiff="-0.001424" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DGAYSDPCPLNANAADK">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.466"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1339.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.84E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4660"/>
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
<spectrum_query spectrum="treated_001.00310.00310.2" start_scan="310" end_scan="310" precursor_neutral_mass="2465.127376" assumed_charge="2" index="155" retention_time_sec="6564.7">
<search_result>
<search_hit hit_rank="1" peptide="TLLFSYETEDEFGEEPVFASR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2465.127400" massdiff="-0.000024" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.644"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1093.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.77E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6439"/>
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
<spectrum_query spectrum="treated_001.00312.00312.3" start_scan="312" end_scan="312" precursor_neutral_mass="1884.980171" assumed_charge="3" index="156" retention_time_sec="6607.1">
<search_result>
<search_hit hit_rank="1" peptide="AEAVATNEENVQVTLLGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1884.979230" massdiff="0.000941" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.997"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1199.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.02E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9972"/>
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
<spectrum_query spectrum="treated_001.00314.00314.2" start_scan="314" end_scan="314" precursor_neutral_mass="2109.032712" assumed_charge="2" index="157" retention_time_sec="6649.4">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000772" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.261"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1278.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.23E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2609"/>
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
<spectrum_query spectrum="treated_001.00316.00316.2" start_scan="316" end_scan="316" precursor_neutral_mass="856.441844" assumed_charge="2" index="158" retention_time_sec="6691.8">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="0.001584" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.390"/>
<search_score name="deltacn" value="0.477"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1017.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.35E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9531" all_ntt_prob="(0.0000,0.0000,0.9531)">
<search_score_summary>
<parameter name="fval" value="2.3902"/>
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
<spectrum_query spectrum="treated_001.00318.00318.2" start_scan="318" end_scan="318" precursor_neutral_mass="1112.532921" assumed_charge="2" index="159" retention_time_sec="6734.1">
<search_result>
<search_hit hit_rank="1" peptide="VEDCVNLHK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1112.528420" massdiff="0.004501" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VEDCVNLHK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.787"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1136.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.40E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7872"/>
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
<spectrum_query spectrum="treated_001.00320.00320.2" start_scan="320" end_scan="320" precursor_neutral_mass="1869.979134" assumed_charge="2" index="160" retention_time_sec="6776.5">
<search_result>
<search_hit hit_rank="1" peptide="ELEASSALTASQQPLLGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1869.979570" massdiff="-0.000436" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.740"/>
<search_score name="deltacn" value="0.491"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1122.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.47E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9822" all_ntt_prob="(0.0000,0.0000,0.9822)">
<search_score_summary>
<parameter name="fval" value="2.7400"/>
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
<spectrum_query spectrum="treated_001.00322.00322.2" start_scan="322" end_scan="322" precursor_neutral_mass="2109.031289" assumed_charge="2" index="161" retention_time_sec="6818.8">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000651" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.537"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1061.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.44E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5371"/>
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
<spectrum_query spectrum="treated_001.00324.00324.2" start_scan="324" end_scan="324" precursor_neutral_mass="2399.343499" assumed_charge="2" index="162" retention_time_sec="6861.2">
<search_result>
<search_hit hit_rank="1" peptide="AHQVELQLLELPQVNSLLVEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P35722|SIM2_SIMEX" num_tot_proteins="1" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2399.342360" massdiff="0.001139" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM2&gt; &amp; kin OS=Simulatus exempli GN=SIM2 PE=1">
<search_score name="xcorr" value="3.892"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1167.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.86E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8921"/>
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
<spectrum_query spectrum="treated_001.00326.00326.3" start_scan="326" end_scan="326" precursor_neutral_mass="2201.953527" assumed_charge="3" index="163" retention_time_sec="6903.5">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.000017" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.334"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1300.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.46E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="3.3343"/>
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
<spectrum_query spectrum="treated_001.00328.00328.3" start_scan="328" end_scan="328" precursor_neutral_mass="2296.098225" assumed_charge="3" index="164" retention_time_sec="6945.9">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="0.001125" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.989"/>
<search_score name="deltacn" value="0.336"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="896.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.37E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6713" all_ntt_prob="(0.0000,0.0000,0.6713)">
<search_score_summary>
<parameter name="fval" value="1.9888"/>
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
<spectrum_query spectrum="treated_001.00330.00330.2" start_scan="330" end_scan="330" precursor_neutral_mass="1236.540054" assumed_charge="2" index="165" retention_time_sec="6988.2">
<search_result>
<search_hit hit_rank="1" peptide="DFQNDETVNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1236.537080" massdiff="0.002974" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.399"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1319.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.00E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9969" all_ntt_prob="(0.0000,0.0000,0.9969)">
<search_score_summary>
<parameter name="fval" value="3.3992"/>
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
<spectrum_query spectrum="treated_001.00332.00332.3" start_scan="332" end_scan="332" precursor_neutral_mass="2120.995946" assumed_charge="3" index="166" retention_time_sec="7030.6">
<search_result>
<search_hit hit_rank="1" peptide="TGADPWGVPVPMYEQYGVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2120.998920" massdiff="-0.002974" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.919"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1175.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.59E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9191"/>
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
<spectrum_query spectrum="treated_001.00334.00334.2" start_scan="334" end_scan="334" precursor_neutral_mass="1236.536231" assumed_charge="2" index="167" retention_time_sec="7072.9">
<search_result>
<search_hit hit_rank="1" peptide="DFQNDETVNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1236.537080" massdiff="-0.000849" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.745"/>
<search_score name="deltacn" value="0.443"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1123.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.34E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8854" all_ntt_prob="(0.0000,0.0000,0.8854)">
<search_score_summary>
<parameter name="fval" value="2.7449"/>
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
<spectrum_query spectrum="treated_001.00336.00336.3" start_scan="336" end_scan="336" precursor_neutral_mass="1108.519626" assumed_charge="3" index="168" retention_time_sec="7115.3">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000716" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.100"/>
<search_score name="deltacn" value="0.497"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1229.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.64E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9950" all_ntt_prob="(0.0000,0.0000,0.9950)">
<search_score_summary>
<parameter name="fval" value="3.0995"/>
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
<spectrum_query spectrum="treated_001.00338.00338.2" start_scan="338" end_scan="338" precursor_neutral_mass="1120.612259" assumed_charge="2" index="169" retention_time_sec="7157.6">
<search_result>
<search_hit hit_rank="1" peptide="SGFEVLLSAAK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1120.612790" massdiff="-0.000531" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.216"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1264.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.89E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2155"/>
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
<spectrum_query spectrum="treated_001.00340.00340.2" start_scan="340" end_scan="340" precursor_neutral_mass="1120.612115" assumed_charge="2" index="170" retention_time_sec="7200.0">
<search_result>
<search_hit hit_rank="1" peptide="SGFEVLLSAAK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1120.612790" massdiff="-0.000675" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.531"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1059.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.49E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5307"/>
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
</msms_run_summary>
</msms_pipeline_analysis>
