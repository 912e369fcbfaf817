<?xml version="1.0" encoding="UTF-8"?>
<msms_pipeline_analysis date="2020-01-01T00:00:00" xmlns="http://regis-web.systemsbiology.net/pepXML" summary_xml="/data/interact-control_002.pep.xml">
<analysis_summary analysis="peptideprophet" time="2020-01-01T00:00:00">
<peptideprophet_summary version="simulated" author="simulated" min_prob="0.05" options="">
<inputfile name="/data/control_002.pep.xml"/>
</peptideprophet_summary>
</analysis_summary>
<msms_run_summary base_name="/data/control_002" raw_data_type="raw" raw_data=".mzML">
<sample_enzyme name="trypsin">
<specificity cut="KR" no_cut="P" sense="C"/>
</sample_enzyme>
<search_summary base_name="/data/control_002" search_engine="Comet" precursor_mass_type="monoisotopic" fragment_mass_type="monoisotopic" search_id="1">
<search_database local_path="/data/proteins.fasta" type="AA"/>
<aminoacid_modification aminoacid="M" massdiff="15.994915" mass="147.035400" variable="Y" symbol="*"/>
<aminoacid_modification aminoacid="C" massdiff="57.021464" mass="160.030649" variable="N"/>
</search_summary>
<spectrum_query spectrum="control_002.00002.00002.2" start_scan="2" end_scan="2" precursor_neutral_mass="1352.696167" assumed_charge="2" index="1" retention_time_sec="42.4">
<search_result>
<search_hit hit_rank="1" peptide="STGLEYLSQSLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1352.693580" massdiff="0.002587" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.001"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1200.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.93E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0011"/>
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
<spectrum_query spectrum="control_002.00004.00004.2" start_scan="4" end_scan="4" precursor_neutral_mass="1108.519310" assumed_charge="2" index="2" retention_time_sec="84.7">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000400" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.158"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1247.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.02E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1581"/>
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
<spectrum_query spectrum="control_002.00006.00006.2" start_scan="6" end_scan="6" precursor_neutral_mass="1315.658142" assumed_charge="2" index="3" retention_time_sec="127.1">
<search_result>
<search_hit hit_rank="1" peptide="LLAQCSDVGTPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1315.655410" massdiff="0.002732" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LLAQCSDVGTPR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.744"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1123.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.37E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7437"/>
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
<spectrum_query spectrum="control_002.00008.00008.2" start_scan="8" end_scan="8" precursor_neutral_mass="2109.030565" assumed_charge="2" index="4" retention_time_sec="169.4">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.001375" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.671"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1101.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.66E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6706"/>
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
<spectrum_query spectrum="control_002.00010.00010.3" start_scan="10" end_scan="10" precursor_neutral_mass="1455.723086" assumed_charge="3" index="5" retention_time_sec="211.8">
<search_result>
<search_hit hit_rank="1" peptide="TAVFPYTLGESGSK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21610|SIM19_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1455.724530" massdiff="-0.001444" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1">
<alternative_protein protein="tr|O75794|O75794_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.670"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1101.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.66E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6705"/>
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
<spectrum_query spectrum="control_002.00012.00012.2" start_scan="12" end_scan="12" precursor_neutral_mass="2120.996776" assumed_charge="2" index="6" retention_time_sec="254.1">
<search_result>
<search_hit hit_rank="1" peptide="TGADPWGVPVPMYEQYGVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2120.998920" massdiff="-0.002144" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.546"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1063.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.36E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5462"/>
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
<spectrum_query spectrum="control_002.00014.00014.3" start_scan="14" end_scan="14" precursor_neutral_mass="1662.664305" assumed_charge="3" index="7" retention_time_sec="296.5">
<search_result>
<search_hit hit_rank="1" peptide="SGCCAPTLCYTSMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P66215|SIM11_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1662.662250" massdiff="0.002055" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1">
<alternative_protein protein="tr|O80018|O80018_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="SGCCAPTLCYTSMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="9" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.374"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="412.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.68E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.3738"/>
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
<spectrum_query spectrum="control_002.00016.00016.2" start_scan="16" end_scan="16" precursor_neutral_mass="1056.545688" assumed_charge="2" index="8" retention_time_sec="338.8">
<search_result>
<search_hit hit_rank="1" peptide="LEPLSQDQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1056.545120" massdiff="0.000568" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.627"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1088.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.58E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9997" all_ntt_prob="(0.0000,0.0000,0.9997)">
<search_score_summary>
<parameter name="fval" value="2.6265"/>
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
<spectrum_query spectrum="control_002.00018.00018.2" start_scan="18" end_scan="18" precursor_neutral_mass="2109.030339" assumed_charge="2" index="9" retention_time_sec="381.2">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.001601" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.984"/>
<search_score name="deltacn" value="0.497"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1195.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.10E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9948" all_ntt_prob="(0.0000,0.0000,0.9948)">
<search_score_summary>
<parameter name="fval" value="2.9839"/>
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
<spectrum_query spectrum="control_002.00020.00020.3" start_scan="20" end_scan="20" precursor_neutral_mass="2296.100356" assumed_charge="3" index="10" retention_time_sec="423.5">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="0.003256" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.325"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1297.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.54E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3251"/>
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
<spectrum_query spectrum="control_002.00022.00022.2" start_scan="22" end_scan="22" precursor_neutral_mass="995.490372" assumed_charge="2" index="11" retention_time_sec="465.9">
<search_result>
<search_hit hit_rank="1" peptide="TLSEEYVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="995.492360" massdiff="-0.001988" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.660"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1098.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.08E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6600"/>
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
<spectrum_query spectrum="control_002.00024.00024.2" start_scan="24" end_scan="24" precursor_neutral_mass="1884.977263" assumed_charge="2" index="12" retention_time_sec="508.2">
<search_result>
<search_hit hit_rank="1" peptide="AEAVATNEENVQVTLLGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1884.979230" massdiff="-0.001967" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.654"/>
<search_score name="deltacn" value="0.481"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1096.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.31E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9627" all_ntt_prob="(0.0000,0.0000,0.9627)">
<search_score_summary>
<parameter name="fval" value="2.6544"/>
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
<spectrum_query spectrum="control_002.00026.00026.2" start_scan="26" end_scan="26" precursor_neutral_mass="863.389985" assumed_charge="2" index="13" retention_time_sec="550.6">
<search_result>
<search_hit hit_rank="1" peptide="SACSGVQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="863.391940" massdiff="-0.001955" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="SACSGVQR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.204"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1261.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.10E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2035"/>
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
<spectrum_query spectrum="control_002.00028.00028.2" start_scan="28" end_scan="28" precursor_neutral_mass="1860.844040" assumed_charge="2" index="14" retention_time_sec="592.9">
<search_result>
<search_hit hit_rank="1" peptide="VSECPVTQNELMNQGR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1860.845820" massdiff="-0.001780" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="rev_tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VSECPVTQNELMNQGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.988"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="596.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.07E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.9877"/>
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
<spectrum_query spectrum="control_002.00030.00030.2" start_scan="30" end_scan="30" precursor_neutral_mass="2201.954214" assumed_charge="2" index="15" retention_time_sec="635.3">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.000704" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.711"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1113.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.29E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7106"/>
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
<spectrum_query spectrum="control_002.00032.00032.3" start_scan="32" end_scan="32" precursor_neutral_mass="2109.034732" assumed_charge="3" index="16" retention_time_sec="677.6">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002792" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.163"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1249.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.90E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1635"/>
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
<spectrum_query spectrum="control_002.00034.00034.2" start_scan="34" end_scan="34" precursor_neutral_mass="1020.453113" assumed_charge="2" index="17" retention_time_sec="720.0">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="-0.002117" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="4.500"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1350.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.63E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4999"/>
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
<spectrum_query spectrum="control_002.00036.00036.2" start_scan="36" end_scan="36" precursor_neutral_mass="1364.713672" assumed_charge="2" index="18" retention_time_sec="762.4">
<search_result>
<search_hit hit_rank="1" peptide="VQFMEATASLLR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_tr|Q96851|Q96851_SIMEX" num_tot_proteins="1" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1364.712200" massdiff="0.001472" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<search_score name="xcorr" value="1.926"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="577.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.53E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.9260"/>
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
<spectrum_query spectrum="control_002.00038.00038.3" start_scan="38" end_scan="38" precursor_neutral_mass="1682.708108" assumed_charge="3" index="19" retention_time_sec="804.7">
<search_result>
<search_hit hit_rank="1" peptide="WTGEHFDFEWSSR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P59630|SIM17_SIMEX" num_tot_proteins="1" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1682.711340" massdiff="-0.003232" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM17&gt; &amp; kin OS=Simulatus exempli GN=SIM17 PE=1">
<search_score name="xcorr" value="1.292"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="387.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.90E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.2915"/>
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
<spectrum_query spectrum="control_002.00040.00040.2" start_scan="40" end_scan="40" precursor_neutral_mass="1747.882817" assumed_charge="2" index="20" retention_time_sec="847.1">
<search_result>
<search_hit hit_rank="1" peptide="GQPGADYLMQELALVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1747.881430" massdiff="0.001387" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GQPGADYLM[147]QELALVK">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.611"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1083.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.40E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6108"/>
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
<spectrum_query spectrum="control_002.00042.00042.3" start_scan="42" end_scan="42" precursor_neutral_mass="1908.854815" assumed_charge="3" index="21" retention_time_sec="889.4">
<search_result>
<search_hit hit_rank="1" peptide="DPEATLVGQDMAYETNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1908.852330" massdiff="0.002485" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.102"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1230.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.54E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1025"/>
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
<spectrum_query spectrum="control_002.00044.00044.2" start_scan="44" end_scan="44" precursor_neutral_mass="2296.071255" assumed_charge="2" index="22" retention_time_sec="931.8">
<search_result>
<search_hit hit_rank="1" peptide="EENSHLLMLPNMSLAEPDEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P94448|SIM20_SIMEX" num_tot_proteins="2" num_matched_ions="20" tot_num_ions="38" calc_neutral_pep_mass="2296.071500" massdiff="-0.000245" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1">
<alternative_protein protein="tr|Q66127|Q66127_SIMEX" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.596"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="478.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.02E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.5960"/>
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
<spectrum_query spectrum="control_002.00046.00046.3" start_scan="46" end_scan="46" precursor_neutral_mass="1401.591242" assumed_charge="3" index="23" retention_time_sec="974.1">
<search_result>
<search_hit hit_rank="1" peptide="EDYSYNPMVER" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1401.587070" massdiff="0.004172" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="rev_tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.468"/>
<search_score name="deltacn" value="0.156"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="740.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.77E-04"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.3111" all_ntt_prob="(0.0000,0.0000,0.3111)">
<search_score_summary>
<parameter name="fval" value="1.4677"/>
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
<spectrum_query spectrum="control_002.00048.00048.2" start_scan="48" end_scan="48" precursor_neutral_mass="2109.034646" assumed_charge="2" index="24" retention_time_sec="1016.5">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002706" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.429"/>
<search_score name="deltacn" value="0.098"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="728.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.46E-04"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1962" all_ntt_prob="(0.0000,0.0000,0.1962)">
<search_score_summary>
<parameter name="fval" value="1.4291"/>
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
<spectrum_query spectrum="control_002.00050.00050.3" start_scan="50" end_scan="50" precursor_neutral_mass="1108.519809" assumed_charge="3" index="25" retention_time_sec="1058.8">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000899" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.952"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1185.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.31E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9525"/>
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
<spectrum_query spectrum="control_002.00052.00052.2" start_scan="52" end_scan="52" precursor_neutral_mass="1585.725829" assumed_charge="2" index="26" retention_time_sec="1101.2">
<search_result>
<search_hit hit_rank="1" peptide="DLPQWGEGFHGSTR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1585.727320" massdiff="-0.001491" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.470"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1341.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.68E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9997" all_ntt_prob="(0.0000,0.0000,0.9997)">
<search_score_summary>
<parameter name="fval" value="3.4700"/>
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
<spectrum_query spectrum="control_002.00054.00054.2" start_scan="54" end_scan="54" precursor_neutral_mass="1421.669585" assumed_charge="2" index="27" retention_time_sec="1143.5">
<search_result>
<search_hit hit_rank="1" peptide="VEAQGETEMTLSK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1421.670790" massdiff="-0.001205" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.899"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1169.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.79E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9991" all_ntt_prob="(0.0000,0.0000,0.9991)">
<search_score_summary>
<parameter name="fval" value="2.8992"/>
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
<spectrum_query spectrum="control_002.00056.00056.2" start_scan="56" end_scan="56" precursor_neutral_mass="995.491522" assumed_charge="2" index="28" retention_time_sec="1185.9">
<search_result>
<search_hit hit_rank="1" peptide="TLSEEYVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="995.492360" massdiff="-0.000838" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.518"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1055.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.60E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5179"/>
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
<spectrum_query spectrum="control_002.00058.00058.3" start_scan="58" end_scan="58" precursor_neutral_mass="1289.601503" assumed_charge="3" index="29" retention_time_sec="1228.2">
<search_result>
<search_hit hit_rank="1" peptide="VQDQQFGDTPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1289.600010" massdiff="0.001493" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.328"/>
<search_score name="deltacn" value="0.460"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="998.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.79E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9193" all_ntt_prob="(0.0000,0.0000,0.9193)">
<search_score_summary>
<parameter name="fval" value="2.3278"/>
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
<spectrum_query spectrum="control_002.00060.00060.2" start_scan="60" end_scan="60" precursor_neutral_mass="1070.483168" assumed_charge="2" index="30" retention_time_sec="1270.6">
<search_result>
<search_hit hit_rank="1" peptide="VASTQYSCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1070.481490" massdiff="0.001678" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VASTQYSCR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.589"/>
<search_score name="deltacn" value="0.495"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1076.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.07E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9904" all_ntt_prob="(0.0000,0.0000,0.9904)">
<search_score_summary>
<parameter name="fval" value="2.5886"/>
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
<spectrum_query spectrum="control_002.00062.00062.2" start_scan="62" end_scan="62" precursor_neutral_mass="1884.978808" assumed_charge="2" index="31" retention_time_sec="1312.9">
<search_result>
<search_hit hit_rank="1" peptide="AEAVATNEENVQVTLLGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1884.979230" massdiff="-0.000422" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.701"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1110.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.59E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="2.7011"/>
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
<spectrum_query spectrum="control_002.00064.00064.3" start_scan="64" end_scan="64" precursor_neutral_mass="1575.795026" assumed_charge="3" index="32" retention_time_sec="1355.3">
<search_result>
<search_hit hit_rank="1" peptide="GNLSLWPMELTSTK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1575.796660" massdiff="-0.001634" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="4.094"/>
<search_score name="deltacn" value="0.490"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1228.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.82E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9796" all_ntt_prob="(0.0000,0.0000,0.9796)">
<search_score_summary>
<parameter name="fval" value="3.0940"/>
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
<spectrum_query spectrum="control_002.00066.00066.2" start_scan="66" end_scan="66" precursor_neutral_mass="954.512222" assumed_charge="2" index="33" retention_time_sec="1397.6">
<search_result>
<search_hit hit_rank="1" peptide="VESVLGHSK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="954.513420" massdiff="-0.001198" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.556"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1066.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.29E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5564"/>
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
<spectrum_query spectrum="control_002.00068.00068.2" start_scan="68" end_scan="68" precursor_neutral_mass="1018.474149" assumed_charge="2" index="34" retention_time_sec="1440.0">
<search_result>
<search_hit hit_rank="1" peptide="ETYSPSAHK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1018.471960" massdiff="0.002189" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.551"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1065.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.33E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5507"/>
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
<spectrum_query spectrum="control_002.00070.00070.2" start_scan="70" end_scan="70" precursor_neutral_mass="2306.166593" assumed_charge="2" index="35" retention_time_sec="1482.4">
<search_result>
<search_hit hit_rank="1" peptide="SVMSECAGVYVTLHLTPTLTK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2306.165010" massdiff="0.001583" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="SVMSECAGVYVTLHLTPTLTK">
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.834"/>
<search_score name="deltacn" value="0.490"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1150.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.60E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9799" all_ntt_prob="(0.0000,0.0000,0.9799)">
<search_score_summary>
<parameter name="fval" value="2.8340"/>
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
<spectrum_query spectrum="control_002.00072.00072.3" start_scan="72" end_scan="72" precursor_neutral_mass="1133.555982" assumed_charge="3" index="36" retention_time_sec="1524.7">
<search_result>
<search_hit hit_rank="1" peptide="AMAAFQVPDGK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1133.553900" massdiff="0.002082" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="rev_tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.638"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="491.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.02E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6382"/>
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
<spectrum_query spectrum="control_002.00074.00074.2" start_scan="74" end_scan="74" precursor_neutral_mass="1104.542463" assumed_charge="2" index="37" retention_time_sec="1567.1">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="-0.002647" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.151"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1245.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.20E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1506"/>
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
<spectrum_query spectrum="control_002.00076.00076.3" start_scan="76" end_scan="76" precursor_neutral_mass="2109.031673" assumed_charge="3" index="38" retention_time_sec="1609.4">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000267" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.923"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1176.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.56E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9997" all_ntt_prob="(0.0000,0.0000,0.9997)">
<search_score_summary>
<parameter name="fval" value="2.9226"/>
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
<spectrum_query spectrum="control_002.00078.00078.3" start_scan="78" end_scan="78" precursor_neutral_mass="2201.953542" assumed_charge="3" index="39" retention_time_sec="1651.8">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.000032" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.592"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1077.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.05E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5915"/>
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
<spectrum_query spectrum="control_002.00080.00080.2" start_scan="80" end_scan="80" precursor_neutral_mass="2109.032788" assumed_charge="2" index="40" retention_time_sec="1694.1">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000848" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.651"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1095.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.47E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6507"/>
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
<spectrum_query spectrum="control_002.00082.00082.2" start_scan="82" end_scan="82" precursor_neutral_mass="856.441051" assumed_charge="2" index="41" retention_time_sec="1736.5">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="0.000791" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.331"/>
<search_score name="deltacn" value="0.442"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="999.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.71E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8830" all_ntt_prob="(0.0000,0.0000,0.8830)">
<search_score_summary>
<parameter name="fval" value="2.3308"/>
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
<spectrum_query spectrum="control_002.00084.00084.2" start_scan="84" end_scan="84" precursor_neutral_mass="1503.770149" assumed_charge="2" index="42" retention_time_sec="1778.8">
<search_result>
<search_hit hit_rank="1" peptide="AGVQPTAVETQTFR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1503.768130" massdiff="0.002019" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.820"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1146.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.82E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8199"/>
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
<spectrum_query spectrum="control_002.00086.00086.2" start_scan="86" end_scan="86" precursor_neutral_mass="1209.549968" assumed_charge="2" index="43" retention_time_sec="1821.2">
<search_result>
<search_hit hit_rank="1" peptide="DCVELFHYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1209.548820" massdiff="0.001148" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.314"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1294.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.64E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3143"/>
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
<spectrum_query spectrum="control_002.00088.00088.2" start_scan="88" end_scan="88" precursor_neutral_mass="1339.667682" assumed_charge="2" index="44" retention_time_sec="1863.5">
<search_result>
<search_hit hit_rank="1" peptide="STMVFLLEGAEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1339.669320" massdiff="-0.001638" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="STM[147]VFLLEGAEK">
<mod_aminoacid_mass position="3" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.580"/>
<search_score name="deltacn" value="0.477"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1073.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.12E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9534" all_ntt_prob="(0.0000,0.0000,0.9534)">
<search_score_summary>
<parameter name="fval" value="2.5797"/>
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
<spectrum_query spectrum="control_002.00090.00090.2" start_scan="90" end_scan="90" precursor_neutral_mass="1831.789171" assumed_charge="2" index="45" retention_time_sec="1905.9">
<search_result>
<search_hit hit_rank="1" peptide="TVCEQNGCSVYTTWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1831.786910" massdiff="0.002261" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="TVCEQNGCSVYTTWK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.876"/>
<search_score name="deltacn" value="0.492"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1162.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.04E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9841" all_ntt_prob="(0.0000,0.0000,0.9841)">
<search_score_summary>
<parameter name="fval" value="2.8758"/>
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
<spectrum_query spectrum="control_002.00092.00092.2" start_scan="92" end_scan="92" precursor_neutral_mass="1666.811608" assumed_charge="2" index="46" retention_time_sec="1948.2">
<search_result>
<search_hit hit_rank="1" peptide="GGPGQASEMLTHVDLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1666.809670" massdiff="0.001938" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.582"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="474.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.11E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.5818"/>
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
<spectrum_query spectrum="control_002.00094.00094.3" start_scan="94" end_scan="94" precursor_neutral_mass="1717.852233" assumed_charge="3" index="47" retention_time_sec="1990.6">
<search_result>
<search_hit hit_rank="1" peptide="DTASLVLLEEASEWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1717.852240" massdiff="-0.000007" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.602"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1080.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.88E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6022"/>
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
<spectrum_query spectrum="control_002.00096.00096.2" start_scan="96" end_scan="96" precursor_neutral_mass="2296.095369" assumed_charge="2" index="48" retention_time_sec="2032.9">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="-0.001731" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.004"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1201.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.79E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0037"/>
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
<spectrum_query spectrum="control_002.00098.00098.2" start_scan="98" end_scan="98" precursor_neutral_mass="1800.756465" assumed_charge="2" index="49" retention_time_sec="2075.3">
<search_result>
<search_hit hit_rank="1" peptide="LWACDYSCSLQEGGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1800.755930" massdiff="0.000535" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="2.889"/>
<search_score name="deltacn" value="0.231"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="866.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.99E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.4629" all_ntt_prob="(0.0000,0.0000,0.4629)">
<search_score_summary>
<parameter name="fval" value="1.8891"/>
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
<spectrum_query spectrum="control_002.00100.00100.2" start_scan="100" end_scan="100" precursor_neutral_mass="2109.030671" assumed_charge="2" index="50" retention_time_sec="2117.6">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.001269" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.532"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1059.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.48E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5323"/>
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
<spectrum_query spectrum="control_002.00102.00102.2" start_scan="102" end_scan="102" precursor_neutral_mass="2109.036379" assumed_charge="2" index="51" retention_time_sec="2160.0">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.004439" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.627"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1088.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.56E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9991" all_ntt_prob="(0.0000,0.0000,0.9991)">
<search_score_summary>
<parameter name="fval" value="2.6270"/>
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
<spectrum_query spectrum="control_002.00104.00104.2" start_scan="104" end_scan="104" precursor_neutral_mass="869.495740" assumed_charge="2" index="52" retention_time_sec="2202.4">
<search_result>
<search_hit hit_rank="1" peptide="ETPVGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="869.497040" massdiff="-0.001300" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.208"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1262.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.02E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2080"/>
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
<spectrum_query spectrum="control_002.00106.00106.2" start_scan="106" end_scan="106" precursor_neutral_mass="1969.841583" assumed_charge="2" index="53" retention_time_sec="2244.7">
<search_result>
<search_hit hit_rank="1" peptide="QVCEFEQSCDGLEELK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P21610|SIM19_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1969.839710" massdiff="0.001873" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1">
<alternative_protein protein="rev_tr|O75794|O75794_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="QVCEFEQSCDGLEELK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="9" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.839"/>
<search_score name="deltacn" value="0.116"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="551.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.53E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.2327" all_ntt_prob="(0.0000,0.0000,0.2327)">
<search_score_summary>
<parameter name="fval" value="0.8390"/>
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
<spectrum_query spectrum="control_002.00108.00108.2" start_scan="108" end_scan="108" precursor_neutral_mass="1646.848573" assumed_charge="2" index="54" retention_time_sec="2287.1">
<search_result>
<search_hit hit_rank="1" peptide="AVVTTLEGASDSWALK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1646.851510" massdiff="-0.002937" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.678"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1103.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.38E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6780"/>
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
<spectrum_query spectrum="control_002.00110.00110.2" start_scan="110" end_scan="110" precursor_neutral_mass="2500.058148" assumed_charge="2" index="55" retention_time_sec="2329.4">
<search_result>
<search_hit hit_rank="1" peptide="DCTSADQLEMGVPQPDTVSCYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P35722|SIM2_SIMEX" num_tot_proteins="1" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2500.055600" massdiff="0.002548" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM2&gt; &amp; kin OS=Simulatus exempli GN=SIM2 PE=1">
<modification_info modified_peptide="DCTSADQLEMGVPQPDTVSCYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="20" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.948"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="584.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.35E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.9482"/>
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
<spectrum_query spectrum="control_002.00112.00112.2" start_scan="112" end_scan="112" precursor_neutral_mass="963.434193" assumed_charge="2" index="56" retention_time_sec="2371.8">
<search_result>
<search_hit hit_rank="1" peptide="EQVSMDAGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="963.433130" massdiff="0.001063" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.708"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="512.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.36E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7085"/>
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
<spectrum_query spectrum="control_002.00114.00114.3" start_scan="114" end_scan="114" precursor_neutral_mass="2109.030291" assumed_charge="3" index="57" retention_time_sec="2414.1">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.001649" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.683"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1105.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.19E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6832"/>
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
<spectrum_query spectrum="control_002.00116.00116.2" start_scan="116" end_scan="116" precursor_neutral_mass="1646.851365" assumed_charge="2" index="58" retention_time_sec="2456.5">
<search_result>
<search_hit hit_rank="1" peptide="AVVTTLEGASDSWALK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1646.851510" massdiff="-0.000145" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.739"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1121.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.49E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7393"/>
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
<spectrum_query spectrum="control_002.00118.00118.2" start_scan="118" end_scan="118" precursor_neutral_mass="2150.047578" assumed_charge="2" index="59" retention_time_sec="2498.8">
<search_result>
<search_hit hit_rank="1" peptide="VPQEDLFQAGEWMFVQVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2150.050620" massdiff="-0.003042" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.578"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1073.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.14E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5777"/>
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
<spectrum_query spectrum="control_002.00120.00120.2" start_scan="120" end_scan="120" precursor_neutral_mass="1020.453782" assumed_charge="2" index="60" retention_time_sec="2541.2">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="-0.001448" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="4.353"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1306.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.31E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3532"/>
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
<spectrum_query spectrum="control_002.00122.00122.2" start_scan="122" end_scan="122" precursor_neutral_mass="1108.519199" assumed_charge="2" index="61" retention_time_sec="2583.5">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000289" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.030"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1209.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.39E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0304"/>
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
<spectrum_query spectrum="control_002.00124.00124.2" start_scan="124" end_scan="124" precursor_neutral_mass="1914.067796" assumed_charge="2" index="62" retention_time_sec="2625.9">
<search_result>
<search_hit hit_rank="1" peptide="LSTLVTGPLPSMSVLLMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1914.068200" massdiff="-0.000404" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.123"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1236.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.92E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1231"/>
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
<spectrum_query spectrum="control_002.00126.00126.2" start_scan="126" end_scan="126" precursor_neutral_mass="1209.545617" assumed_charge="2" index="63" retention_time_sec="2668.2">
<search_result>
<search_hit hit_rank="1" peptide="DCVELFHYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1209.548820" massdiff="-0.003203" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.876"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1162.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.04E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8762"/>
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
<spectrum_query spectrum="control_002.00128.00128.2" start_scan="128" end_scan="128" precursor_neutral_mass="2204.133946" assumed_charge="2" index="64" retention_time_sec="2710.6">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="-0.002514" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.128"/>
<search_score name="deltacn" value="0.394"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="938.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.51E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7871" all_ntt_prob="(0.0000,0.0000,0.7871)">
<search_score_summary>
<parameter name="fval" value="2.1282"/>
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
<spectrum_query spectrum="control_002.00130.00130.3" start_scan="130" end_scan="130" precursor_neutral_mass="1209.552084" assumed_charge="3" index="65" retention_time_sec="2752.9">
<search_result>
<search_hit hit_rank="1" peptide="DCVELFHYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1209.548820" massdiff="0.003264" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.245"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1273.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.45E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2446"/>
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
<spectrum_query spectrum="control_002.00132.00132.2" start_scan="132" end_scan="132" precursor_neutral_mass="2201.953962" assumed_charge="2" index="66" retention_time_sec="2795.3">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.000452" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.052"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1215.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.42E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0519"/>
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
<spectrum_query spectrum="control_002.00134.00134.2" start_scan="134" end_scan="134" precursor_neutral_mass="1070.501066" assumed_charge="2" index="67" retention_time_sec="2837.6">
<search_result>
<search_hit hit_rank="1" peptide="SGVVNSEHDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1070.499230" massdiff="0.001836" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.631"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1089.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.36E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9996" all_ntt_prob="(0.0000,0.0000,0.9996)">
<search_score_summary>
<parameter name="fval" value="2.6311"/>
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
<spectrum_query spectrum="control_002.00136.00136.3" start_scan="136" end_scan="136" precursor_neutral_mass="1108.519169" assumed_charge="3" index="68" retention_time_sec="2880.0">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000259" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.729"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1118.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.76E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7291"/>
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
<spectrum_query spectrum="control_002.00138.00138.2" start_scan="138" end_scan="138" precursor_neutral_mass="1362.574650" assumed_charge="2" index="69" retention_time_sec="2922.4">
<search_result>
<search_hit hit_rank="1" peptide="YYQSTACEVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1362.576170" massdiff="-0.001520" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="rev_tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="YYQSTACEVDK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.582"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="474.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.11E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.5819"/>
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
<spectrum_query spectrum="control_002.00140.00140.3" start_scan="140" end_scan="140" precursor_neutral_mass="1262.614648" assumed_charge="3" index="70" retention_time_sec="2964.7">
<search_result>
<search_hit hit_rank="1" peptide="GWLVESVSDGSK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P94448|SIM20_SIMEX" num_tot_proteins="2" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1262.614250" massdiff="0.000398" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1">
<alternative_protein protein="rev_tr|Q66127|Q66127_SIMEX" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.872"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="561.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.09E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.8715"/>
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
<spectrum_query spectrum="control_002.00142.00142.2" start_scan="142" end_scan="142" precursor_neutral_mass="1108.518130" assumed_charge="2" index="71" retention_time_sec="3007.1">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000780" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.764"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1129.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.89E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7639"/>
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
<spectrum_query spectrum="control_002.00144.00144.2" start_scan="144" end_scan="144" precursor_neutral_mass="1875.918259" assumed_charge="2" index="72" retention_time_sec="3049.4">
<search_result>
<search_hit hit_rank="1" peptide="EMYWLSLHALTNPTGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P66215|SIM11_SIMEX" num_tot_proteins="3" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1875.918890" massdiff="-0.000631" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1">
<alternative_protein protein="tr|O80018|O80018_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q92699|Q92699_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="EM[147]YWLSLHALTNPTGK">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.113"/>
<search_score name="deltacn" value="0.346"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="933.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.65E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6924" all_ntt_prob="(0.0000,0.0000,0.6924)">
<search_score_summary>
<parameter name="fval" value="2.1126"/>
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
<spectrum_query spectrum="control_002.00146.00146.2" start_scan="146" end_scan="146" precursor_neutral_mass="1020.454458" assumed_charge="2" index="73" retention_time_sec="3091.8">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="-0.000772" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="4.031"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1209.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.37E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0309"/>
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
<spectrum_query spectrum="control_002.00148.00148.2" start_scan="148" end_scan="148" precursor_neutral_mass="1786.833001" assumed_charge="2" index="74" retention_time_sec="3134.1">
<search_result>
<search_hit hit_rank="1" peptide="LHLVCWVESEGSSER" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1786.830800" massdiff="0.002201" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="rev_tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LHLVCWVESEGSSER">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.778"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="533.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.59E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7780"/>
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
<spectrum_query spectrum="control_002.00150.00150.2" start_scan="150" end_scan="150" precursor_neutral_mass="2109.034394" assumed_charge="2" index="75" retention_time_sec="3176.5">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002454" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.838"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1151.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.54E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="2.8382"/>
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
<spectrum_query spectrum="control_002.00152.00152.2" start_scan="152" end_scan="152" precursor_neutral_mass="2109.033278" assumed_charge="2" index="76" retention_time_sec="3218.8">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.001338" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.187"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1256.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.40E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1873"/>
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
<spectrum_query spectrum="control_002.00154.00154.3" start_scan="154" end_scan="154" precursor_neutral_mass="1049.415826" assumed_charge="3" index="77" retention_time_sec="3261.2">
<search_result>
<search_hit hit_rank="1" peptide="EEGSQDEEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="4" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1049.414890" massdiff="0.000936" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.683"/>
<search_score name="deltacn" value="0.483"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1105.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.19E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9658" all_ntt_prob="(0.0000,0.0000,0.9658)">
<search_score_summary>
<parameter name="fval" value="2.6834"/>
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
<spectrum_query spectrum="control_002.00156.00156.2" start_scan="156" end_scan="156" precursor_neutral_mass="1061.516302" assumed_charge="2" index="78" retention_time_sec="3303.5">
<search_result>
<search_hit hit_rank="1" peptide="SATASTYPHK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1061.514160" massdiff="0.002142" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.747"/>
<search_score name="deltacn" value="0.455"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1124.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.30E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9109" all_ntt_prob="(0.0000,0.0000,0.9109)">
<search_score_summary>
<parameter name="fval" value="2.7466"/>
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
<spectrum_query spectrum="control_002.00158.00158.3" start_scan="158" end_scan="158" precursor_neutral_mass="2201.952264" assumed_charge="3" index="79" retention_time_sec="3345.9">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="-0.001246" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.345"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1303.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.37E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3450"/>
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
<spectrum_query spectrum="control_002.00160.00160.2" start_scan="160" end_scan="160" precursor_neutral_mass="2296.097166" assumed_charge="2" index="80" retention_time_sec="3388.2">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="0.000066" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.341"/>
<search_score name="deltacn" value="0.493"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1302.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.41E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9858" all_ntt_prob="(0.0000,0.0000,0.9858)">
<search_score_summary>
<parameter name="fval" value="3.3406"/>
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
<spectrum_query spectrum="control_002.00162.00162.3" start_scan="162" end_scan="162" precursor_neutral_mass="1108.520528" assumed_charge="3" index="81" retention_time_sec="3430.6">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001618" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.494"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1348.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.82E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4940"/>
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
<spectrum_query spectrum="control_002.00164.00164.2" start_scan="164" end_scan="164" precursor_neutral_mass="1228.538790" assumed_charge="2" index="82" retention_time_sec="3472.9">
<search_result>
<search_hit hit_rank="1" peptide="VAPQCADEDPK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1228.539370" massdiff="-0.000580" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VAPQCADEDPK">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.237"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1271.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.56E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="3.2368"/>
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
<spectrum_query spectrum="control_002.00166.00166.2" start_scan="166" end_scan="166" precursor_neutral_mass="1923.803758" assumed_charge="2" index="83" retention_time_sec="3515.3">
<search_result>
<search_hit hit_rank="1" peptide="DLEDSGQLTNQDMSEDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1923.800360" massdiff="0.003398" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.827"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1148.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.71E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9951" all_ntt_prob="(0.0000,0.0000,0.9951)">
<search_score_summary>
<parameter name="fval" value="2.8270"/>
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
<spectrum_query spectrum="control_002.00168.00168.2" start_scan="168" end_scan="168" precursor_neutral_mass="2262.994886" assumed_charge="2" index="84" retention_time_sec="3557.6">
<search_result>
<search_hit hit_rank="1" peptide="ADHFATDPSQGYNSAFEPGPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2262.992980" massdiff="0.001906" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.413"/>
<search_score name="deltacn" value="0.449"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1024.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.93E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8971" all_ntt_prob="(0.0000,0.0000,0.8971)">
<search_score_summary>
<parameter name="fval" value="2.4133"/>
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
<spectrum_query spectrum="control_002.00170.00170.2" start_scan="170" end_scan="170" precursor_neutral_mass="1108.516850" assumed_charge="2" index="85" retention_time_sec="3600.0">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.002060" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.389"/>
<search_score name="deltacn" value="0.158"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="716.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.07E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.3152" all_ntt_prob="(0.0000,0.0000,0.3152)">
<search_score_summary>
<parameter name="fval" value="1.3886"/>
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
<spectrum_query spectrum="control_002.00172.00172.2" start_scan="172" end_scan="172" precursor_neutral_mass="2204.135411" assumed_charge="2" index="86" retention_time_sec="3642.4">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="-0.001049" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.153"/>
<search_score name="deltacn" value="0.405"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="945.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.31E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8107" all_ntt_prob="(0.0000,0.0000,0.8107)">
<search_score_summary>
<parameter name="fval" value="2.1525"/>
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
<spectrum_query spectrum="control_002.00174.00174.3" start_scan="174" end_scan="174" precursor_neutral_mass="1367.568847" assumed_charge="3" index="87" retention_time_sec="3684.7">
<search_result>
<search_hit hit_rank="1" peptide="STCLPCESEGTK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1367.569700" massdiff="-0.000853" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="STCLPCESEGTK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="2.054"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="616.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.35E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="1.0536"/>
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
<spectrum_query spectrum="control_002.00176.00176.2" start_scan="176" end_scan="176" precursor_neutral_mass="2178.026585" assumed_charge="2" index="88" retention_time_sec="3727.1">
<search_result>
<search_hit hit_rank="1" peptide="ESAQPLATGASVEPMAFSETR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2178.026260" massdiff="0.000325" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.260"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1277.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.24E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="3.2596"/>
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
<spectrum_query spectrum="control_002.00178.00178.2" start_scan="178" end_scan="178" precursor_neutral_mass="2109.033631" assumed_charge="2" index="89" retention_time_sec="3769.4">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.001691" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.089"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1226.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.00E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9963" all_ntt_prob="(0.0000,0.0000,0.9963)">
<search_score_summary>
<parameter name="fval" value="3.0887"/>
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
<spectrum_query spectrum="control_002.00180.00180.3" start_scan="180" end_scan="180" precursor_neutral_mass="954.512235" assumed_charge="3" index="90" retention_time_sec="3811.8">
<search_result>
<search_hit hit_rank="1" peptide="VESVLGHSK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="954.513420" massdiff="-0.001185" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.146"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1243.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.31E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1464"/>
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
<spectrum_query spectrum="control_002.00182.00182.2" start_scan="182" end_scan="182" precursor_neutral_mass="2148.956820" assumed_charge="2" index="91" retention_time_sec="3854.1">
<search_result>
<search_hit hit_rank="1" peptide="SVAAPESDQLWMGVVDCNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="3" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2148.956800" massdiff="0.000020" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="SVAAPESDQLWM[147]GVVDCNR">
<mod_aminoacid_mass position="12" mass="147.035400"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.225"/>
<search_score name="deltacn" value="0.295"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="967.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.68E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.5894" all_ntt_prob="(0.0000,0.0000,0.5894)">
<search_score_summary>
<parameter name="fval" value="2.2245"/>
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
<spectrum_query spectrum="control_002.00184.00184.3" start_scan="184" end_scan="184" precursor_neutral_mass="2109.032018" assumed_charge="3" index="92" retention_time_sec="3896.5">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000078" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.402"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1320.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.86E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4024"/>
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
<spectrum_query spectrum="control_002.00186.00186.2" start_scan="186" end_scan="186" precursor_neutral_mass="1167.576002" assumed_charge="2" index="93" retention_time_sec="3938.8">
<search_result>
<search_hit hit_rank="1" peptide="ASVSSQSFEVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1167.577150" massdiff="-0.001148" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.863"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1159.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.20E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9997" all_ntt_prob="(0.0000,0.0000,0.9997)">
<search_score_summary>
<parameter name="fval" value="2.8632"/>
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
<spectrum_query spectrum="control_002.00188.00188.3" start_scan="188" end_scan="188" precursor_neutral_mass="832.405755" assumed_charge="3" index="94" retention_time_sec="3981.2">
<search_result>
<search_hit hit_rank="1" peptide="EGWLSGGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="832.407890" massdiff="-0.002135" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.024"/>
<search_score name="deltacn" value="0.494"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1207.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.71E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9881" all_ntt_prob="(0.0000,0.0000,0.9881)">
<search_score_summary>
<parameter name="fval" value="3.0240"/>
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
<spectrum_query spectrum="control_002.00190.00190.2" start_scan="190" end_scan="190" precursor_neutral_mass="1236.533273" assumed_charge="2" index="95" retention_time_sec="4023.5">
<search_result>
<search_hit hit_rank="1" peptide="DFQNDETVNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1236.537080" massdiff="-0.003807" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.321"/>
<search_score name="deltacn" value="0.482"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1296.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.58E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9639" all_ntt_prob="(0.0000,0.0000,0.9639)">
<search_score_summary>
<parameter name="fval" value="3.3210"/>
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
<spectrum_query spectrum="control_002.00192.00192.2" start_scan="192" end_scan="192" precursor_neutral_mass="2113.895397" assumed_charge="2" index="96" retention_time_sec="4065.9">
<search_result>
<search_hit hit_rank="1" peptide="TCDYQLTADELDAPTMDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2113.893210" massdiff="0.002187" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="TCDYQLTADELDAPTMDR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.275"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1282.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.06E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2747"/>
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
<spectrum_query spectrum="control_002.00194.00194.2" start_scan="194" end_scan="194" precursor_neutral_mass="2345.053152" assumed_charge="2" index="97" retention_time_sec="4108.2">
<search_result>
<search_hit hit_rank="1" peptide="GACGMVYVQNSPYASWSPLSR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2345.056860" massdiff="-0.003708" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GACGM[147]VYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="5" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.911"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1173.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.67E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9114"/>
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
<spectrum_query spectrum="control_002.00196.00196.2" start_scan="196" end_scan="196" precursor_neutral_mass="2086.005826" assumed_charge="2" index="98" retention_time_sec="4150.6">
<search_result>
<search_hit hit_rank="1" peptide="TPVSPPSDGTSQTVTSPETAK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2086.006580" massdiff="-0.000754" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.387"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1316.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.08E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="3.3872"/>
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
<spectrum_query spectrum="control_002.00198.00198.2" start_scan="198" end_scan="198" precursor_neutral_mass="1589.738180" assumed_charge="2" index="99" retention_time_sec="4192.9">
<search_result>
<search_hit hit_rank="1" peptide="ELSVMFYWTCVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1589.737040" massdiff="0.001140" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="ELSVMFYWTCVR">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.023"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1207.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.75E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0233"/>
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
<spectrum_query spectrum="control_002.00200.00200.2" start_scan="200" end_scan="200" precursor_neutral_mass="1142.706272" assumed_charge="2" index="100" retention_time_sec="4235.3">
<search_result>
<search_hit hit_rank="1" peptide="LVVGTVLPFAK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1142.706290" massdiff="-0.000018" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.638"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1091.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.05E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6378"/>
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
<spectrum_query spectrum="control_002.00202.00202.3" start_scan="202" end_scan="202" precursor_neutral_mass="2109.032411" assumed_charge="3" index="101" retention_time_sec="4277.6">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000471" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.126"/>
<search_score name="deltacn" value="0.369"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="937.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.53E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7387" all_ntt_prob="(0.0000,0.0000,0.7387)">
<search_score_summary>
<parameter name="fval" value="2.1258"/>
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
<spectrum_query spectrum="control_002.00204.00204.3" start_scan="204" end_scan="204" precursor_neutral_mass="2218.059967" assumed_charge="3" index="102" retention_time_sec="4320.0">
<search_result>
<search_hit hit_rank="1" peptide="AVQAYENHQTVAPCLQFSR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2218.058910" massdiff="0.001057" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="AVQAYENHQTVAPCLQFSR">
<mod_aminoacid_mass position="14" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.668"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1100.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.76E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9978" all_ntt_prob="(0.0000,0.0000,0.9978)">
<search_score_summary>
<parameter name="fval" value="2.6681"/>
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
<spectrum_query spectrum="control_002.00206.00206.3" start_scan="206" end_scan="206" precursor_neutral_mass="1108.520125" assumed_charge="3" index="103" retention_time_sec="4362.4">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001215" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.693"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1107.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.85E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="2.6931"/>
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
<spectrum_query spectrum="control_002.00208.00208.2" start_scan="208" end_scan="208" precursor_neutral_mass="1575.796329" assumed_charge="2" index="104" retention_time_sec="4404.7">
<search_result>
<search_hit hit_rank="1" peptide="GNLSLWPMELTSTK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1575.796660" massdiff="-0.000331" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="3.859"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1157.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.26E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8586"/>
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
<spectrum_query spectrum="control_002.00210.00210.2" start_scan="210" end_scan="210" precursor_neutral_mass="1323.674094" assumed_charge="2" index="105" retention_time_sec="4447.1">
<search_result>
<search_hit hit_rank="1" peptide="STMVFLLEGAEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1323.674410" massdiff="-0.000316" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.930"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1179.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.50E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9299"/>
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
<spectrum_query spectrum="control_002.00212.00212.2" start_scan="212" end_scan="212" precursor_neutral_mass="1800.756567" assumed_charge="2" index="106" retention_time_sec="4489.4">
<search_result>
<search_hit hit_rank="1" peptide="LWACDYSCSLQEGGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1800.755930" massdiff="0.000637" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.060"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1218.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.08E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0601"/>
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
<spectrum_query spectrum="control_002.00214.00214.2" start_scan="214" end_scan="214" precursor_neutral_mass="929.533633" assumed_charge="2" index="107" retention_time_sec="4531.8">
<search_result>
<search_hit hit_rank="1" peptide="LLNALMQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="929.536810" massdiff="-0.003177" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.356"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1306.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.29E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3564"/>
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
<spectrum_query spectrum="control_002.00216.00216.2" start_scan="216" end_scan="216" precursor_neutral_mass="1504.715901" assumed_charge="2" index="108" retention_time_sec="4574.1">
<search_result>
<search_hit hit_rank="1" peptide="ECNTLVGSELVER" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P77234|SIM14_SIMEX" num_tot_proteins="1" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1504.719130" massdiff="-0.003229" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1">
<modification_info modified_peptide="ECNTLVGSELVER">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.130"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="338.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.50E+00"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.1298"/>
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
<spectrum_query spectrum="control_002.00218.00218.3" start_scan="218" end_scan="218" precursor_neutral_mass="1108.518770" assumed_charge="3" index="109" retention_time_sec="4616.5">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000140" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.231"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1269.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.64E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2312"/>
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
<spectrum_query spectrum="control_002.00220.00220.2" start_scan="220" end_scan="220" precursor_neutral_mass="1482.733793" assumed_charge="2" index="110" retention_time_sec="4658.8">
<search_result>
<search_hit hit_rank="1" peptide="VEAYFGGENLVASK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1482.735420" massdiff="-0.001627" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.549"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1064.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.34E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5486"/>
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
<spectrum_query spectrum="control_002.00222.00222.2" start_scan="222" end_scan="222" precursor_neutral_mass="1108.520174" assumed_charge="2" index="111" retention_time_sec="4701.2">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001264" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.917"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1175.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.62E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9165"/>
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
<spectrum_query spectrum="control_002.00224.00224.2" start_scan="224" end_scan="224" precursor_neutral_mass="1112.528044" assumed_charge="2" index="112" retention_time_sec="4743.5">
<search_result>
<search_hit hit_rank="1" peptide="VEDCVNLHK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1112.528420" massdiff="-0.000376" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VEDCVNLHK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.531"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1059.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.49E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5312"/>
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
<spectrum_query spectrum="control_002.00226.00226.2" start_scan="226" end_scan="226" precursor_neutral_mass="1020.452799" assumed_charge="2" index="113" retention_time_sec="4785.9">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="-0.002431" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="3.874"/>
<search_score name="deltacn" value="0.460"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1162.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.07E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9194" all_ntt_prob="(0.0000,0.0000,0.9194)">
<search_score_summary>
<parameter name="fval" value="2.8736"/>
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
<spectrum_query spectrum="control_002.00228.00228.2" start_scan="228" end_scan="228" precursor_neutral_mass="1046.480132" assumed_charge="2" index="114" retention_time_sec="4828.2">
<search_result>
<search_hit hit_rank="1" peptide="EYATAGGHGGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1046.478090" massdiff="0.002042" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.208"/>
<search_score name="deltacn" value="0.055"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="662.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.02E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1092" all_ntt_prob="(0.0000,0.0000,0.1092)">
<search_score_summary>
<parameter name="fval" value="1.2078"/>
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
<spectrum_query spectrum="control_002.00230.00230.3" start_scan="230" end_scan="230" precursor_neutral_mass="2109.029936" assumed_charge="3" index="115" retention_time_sec="4870.6">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.002004" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.842"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1152.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.48E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8419"/>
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
<spectrum_query spectrum="control_002.00232.00232.2" start_scan="232" end_scan="232" precursor_neutral_mass="1654.810623" assumed_charge="2" index="116" retention_time_sec="4912.9">
<search_result>
<search_hit hit_rank="1" peptide="GLTGTDHDMAGVVQVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1654.809670" massdiff="0.000953" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.808"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1142.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.02E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8080"/>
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
<spectrum_query spectrum="control_002.00234.00234.2" start_scan="234" end_scan="234" precursor_neutral_mass="2166.047123" assumed_charge="2" index="117" retention_time_sec="4955.3">
<search_result>
<search_hit hit_rank="1" peptide="VPQEDLFQAGEWMFVQVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2166.045530" massdiff="0.001593" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VPQEDLFQAGEWM[147]FVQVK">
<mod_aminoacid_mass position="13" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.638"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1091.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.06E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6376"/>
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
<spectrum_query spectrum="control_002.00236.00236.2" start_scan="236" end_scan="236" precursor_neutral_mass="1167.580702" assumed_charge="2" index="118" retention_time_sec="4997.6">
<search_result>
<search_hit hit_rank="1" peptide="ASVSSQSFEVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1167.577150" massdiff="0.003552" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.055"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1216.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.31E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="3.0545"/>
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
<spectrum_query spectrum="control_002.00238.00238.2" start_scan="238" end_scan="238" precursor_neutral_mass="1289.603235" assumed_charge="2" index="119" retention_time_sec="5040.0">
<search_result>
<search_hit hit_rank="1" peptide="VQDQQFGDTPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1289.600010" massdiff="0.003225" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.331"/>
<search_score name="deltacn" value="0.486"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1299.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.49E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9722" all_ntt_prob="(0.0000,0.0000,0.9722)">
<search_score_summary>
<parameter name="fval" value="3.3308"/>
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
<spectrum_query spectrum="control_002.00240.00240.2" start_scan="240" end_scan="240" precursor_neutral_mass="1326.541404" assumed_charge="2" index="120" retention_time_sec="5082.4">
<search_result>
<search_hit hit_rank="1" peptide="DDYAEGCLEGAK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1326.539760" massdiff="0.001644" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DDYAEGCLEGAK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.966"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1189.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.21E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9992" all_ntt_prob="(0.0000,0.0000,0.9992)">
<search_score_summary>
<parameter name="fval" value="2.9663"/>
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
<spectrum_query spectrum="control_002.00242.00242.2" start_scan="242" end_scan="242" precursor_neutral_mass="1108.522055" assumed_charge="2" index="121" retention_time_sec="5124.7">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.003145" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.796"/>
<search_score name="deltacn" value="0.488"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1138.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.24E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9769" all_ntt_prob="(0.0000,0.0000,0.9769)">
<search_score_summary>
<parameter name="fval" value="2.7957"/>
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
<spectrum_query spectrum="control_002.00244.00244.2" start_scan="244" end_scan="244" precursor_neutral_mass="2109.035755" assumed_charge="2" index="122" retention_time_sec="5167.1">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.003815" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.586"/>
<search_score name="deltacn" value="0.340"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1075.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.08E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6796" all_ntt_prob="(0.0000,0.0000,0.6796)">
<search_score_summary>
<parameter name="fval" value="2.5864"/>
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
<spectrum_query spectrum="control_002.00246.00246.2" start_scan="246" end_scan="246" precursor_neutral_mass="1200.539437" assumed_charge="2" index="123" retention_time_sec="5209.4">
<search_result>
<search_hit hit_rank="1" peptide="DSYFQSGELR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1200.541100" massdiff="-0.001663" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.372"/>
<search_score name="deltacn" value="0.476"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1311.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.18E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9519" all_ntt_prob="(0.0000,0.0000,0.9519)">
<search_score_summary>
<parameter name="fval" value="3.3719"/>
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
<spectrum_query spectrum="control_002.00248.00248.3" start_scan="248" end_scan="248" precursor_neutral_mass="1326.539102" assumed_charge="3" index="124" retention_time_sec="5251.8">
<search_result>
<search_hit hit_rank="1" peptide="DDYAEGCLEGAK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1326.539760" massdiff="-0.000658" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DDYAEGCLEGAK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.110"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1233.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.30E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1101"/>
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
<spectrum_query spectrum="control_002.00250.00250.2" start_scan="250" end_scan="250" precursor_neutral_mass="1884.027137" assumed_charge="2" index="125" retention_time_sec="5294.1">
<search_result>
<search_hit hit_rank="1" peptide="LCPALLPAHEAVLDLPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P94448|SIM20_SIMEX" num_tot_proteins="2" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1884.029080" massdiff="-0.001943" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1">
<alternative_protein protein="tr|Q66127|Q66127_SIMEX" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LCPALLPAHEAVLDLPR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.740"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="522.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.45E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7405"/>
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
<spectrum_query spectrum="control_002.00252.00252.2" start_scan="252" end_scan="252" precursor_neutral_mass="1108.515360" assumed_charge="2" index="126" retention_time_sec="5336.5">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.003550" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.100"/>
<search_score name="deltacn" value="0.481"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1229.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.64E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9615" all_ntt_prob="(0.0000,0.0000,0.9615)">
<search_score_summary>
<parameter name="fval" value="3.0995"/>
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
<spectrum_query spectrum="control_002.00254.00254.2" start_scan="254" end_scan="254" precursor_neutral_mass="1108.519245" assumed_charge="2" index="127" retention_time_sec="5378.8">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000335" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.310"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1293.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.68E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3099"/>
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
<spectrum_query spectrum="control_002.00256.00256.2" start_scan="256" end_scan="256" precursor_neutral_mass="1605.735985" assumed_charge="2" index="128" retention_time_sec="5421.2">
<search_result>
<search_hit hit_rank="1" peptide="ELSVMFYWTCVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1605.731950" massdiff="0.004035" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="ELSVM[147]FYWTCVR">
<mod_aminoacid_mass position="5" mass="147.035400"/>
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.535"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1060.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.45E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5354"/>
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
<spectrum_query spectrum="control_002.00258.00258.3" start_scan="258" end_scan="258" precursor_neutral_mass="1386.691691" assumed_charge="3" index="129" retention_time_sec="5463.5">
<search_result>
<search_hit hit_rank="1" peptide="LGSQNDSPLGLMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1386.692530" massdiff="-0.000839" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.495"/>
<search_score name="deltacn" value="0.253"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="748.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.80E-04"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.5057" all_ntt_prob="(0.0000,0.0000,0.5057)">
<search_score_summary>
<parameter name="fval" value="1.4946"/>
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
<spectrum_query spectrum="control_002.00260.00260.2" start_scan="260" end_scan="260" precursor_neutral_mass="1056.542260" assumed_charge="2" index="130" retention_time_sec="5505.9">
<search_result>
<search_hit hit_rank="1" peptide="QDQSLPELK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1056.545120" massdiff="-0.002860" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="rev_tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.216"/>
<search_score name="deltacn" value="0.332"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="964.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.11E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6635" all_ntt_prob="(0.0000,0.0000,0.6635)">
<search_score_summary>
<parameter name="fval" value="2.2161"/>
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
<spectrum_query spectrum="control_002.00262.00262.2" start_scan="262" end_scan="262" precursor_neutral_mass="1537.749593" assumed_charge="2" index="131" retention_time_sec="5548.2">
<search_result>
<search_hit hit_rank="1" peptide="DLVQEVAAHEHYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1537.752470" massdiff="-0.002877" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.632"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1089.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.32E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9984" all_ntt_prob="(0.0000,0.0000,0.9984)">
<search_score_summary>
<parameter name="fval" value="2.6319"/>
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
<spectrum_query spectrum="control_002.00264.00264.2" start_scan="264" end_scan="264" precursor_neutral_mass="1020.456190" assumed_charge="2" index="132" retention_time_sec="5590.6">
<search_result>
<search_hit hit_rank="1" peptide="VDPDFDWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1020.455230" massdiff="0.000960" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="3.579"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1073.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.13E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5793"/>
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
<spectrum_query spectrum="control_002.00266.00266.2" start_scan="266" end_scan="266" precursor_neutral_mass="1156.555899" assumed_charge="2" index="133" retention_time_sec="5632.9">
<search_result>
<search_hit hit_rank="1" peptide="VSPPEVVCDR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1156.554630" massdiff="0.001269" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="rev_tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VSPPEVVCDR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.205"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="361.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.74E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.2045"/>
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
<spectrum_query spectrum="control_002.00268.00268.3" start_scan="268" end_scan="268" precursor_neutral_mass="2204.137024" assumed_charge="3" index="134" retention_time_sec="5675.3">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.000564" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.198"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1259.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.19E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9981" all_ntt_prob="(0.0000,0.0000,0.9981)">
<search_score_summary>
<parameter name="fval" value="3.1985"/>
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
<spectrum_query spectrum="control_002.00270.00270.2" start_scan="270" end_scan="270" precursor_neutral_mass="1108.521264" assumed_charge="2" index="135" retention_time_sec="5717.6">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.002354" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.209"/>
<search_score name="deltacn" value="0.057"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="662.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.00E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1143" all_ntt_prob="(0.0000,0.0000,0.1143)">
<search_score_summary>
<parameter name="fval" value="1.2092"/>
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
<spectrum_query spectrum="control_002.00272.00272.2" start_scan="272" end_scan="272" precursor_neutral_mass="1595.914846" assumed_charge="2" index="136" retention_time_sec="5760.0">
<search_result>
<search_hit hit_rank="1" peptide="ADSLPLAALLEVGLSK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1595.913370" massdiff="0.001476" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.534"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1060.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.46E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5342"/>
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
<spectrum_query spectrum="control_002.00274.00274.2" start_scan="274" end_scan="274" precursor_neutral_mass="1108.522359" assumed_charge="2" index="137" retention_time_sec="5802.4">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.003449" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.731"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1119.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.71E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9996" all_ntt_prob="(0.0000,0.0000,0.9996)">
<search_score_summary>
<parameter name="fval" value="2.7309"/>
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
<spectrum_query spectrum="control_002.00276.00276.2" start_scan="276" end_scan="276" precursor_neutral_mass="954.513694" assumed_charge="2" index="138" retention_time_sec="5844.7">
<search_result>
<search_hit hit_rank="1" peptide="VESVLGHSK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="954.513420" massdiff="0.000274" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.752"/>
<search_score name="deltacn" value="0.476"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1125.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.16E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9514" all_ntt_prob="(0.0000,0.0000,0.9514)">
<search_score_summary>
<parameter name="fval" value="2.7523"/>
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
<spectrum_query spectrum="control_002.00278.00278.3" start_scan="278" end_scan="278" precursor_neutral_mass="1522.760498" assumed_charge="3" index="139" retention_time_sec="5887.1">
<search_result>
<search_hit hit_rank="1" peptide="DTEPEGVVSGVVAHK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P40373|SIM18_SIMEX" num_tot_proteins="1" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1522.762690" massdiff="-0.002192" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM18&gt; &amp; kin OS=Simulatus exempli GN=SIM18 PE=1">
<search_score name="xcorr" value="4.399"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1319.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.01E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3991"/>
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
<spectrum_query spectrum="control_002.00280.00280.2" start_scan="280" end_scan="280" precursor_neutral_mass="856.438968" assumed_charge="2" index="140" retention_time_sec="5929.4">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="-0.001292" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.511"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1053.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.67E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5110"/>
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
<spectrum_query spectrum="control_002.00282.00282.3" start_scan="282" end_scan="282" precursor_neutral_mass="941.483169" assumed_charge="3" index="141" retention_time_sec="5971.8">
<search_result>
<search_hit hit_rank="1" peptide="LSTPADNPK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="941.481790" massdiff="0.001379" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.563"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1068.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.24E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9987" all_ntt_prob="(0.0000,0.0000,0.9987)">
<search_score_summary>
<parameter name="fval" value="2.5626"/>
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
<spectrum_query spectrum="control_002.00284.00284.2" start_scan="284" end_scan="284" precursor_neutral_mass="1108.515787" assumed_charge="2" index="142" retention_time_sec="6014.1">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.003123" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.475"/>
<search_score name="deltacn" value="0.288"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="742.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.49E-04"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.5757" all_ntt_prob="(0.0000,0.0000,0.5757)">
<search_score_summary>
<parameter name="fval" value="1.4752"/>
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
<spectrum_query spectrum="control_002.00286.00286.2" start_scan="286" end_scan="286" precursor_neutral_mass="1990.882554" assumed_charge="2" index="143" retention_time_sec="6056.5">
<search_result>
<search_hit hit_rank="1" peptide="EMSWENAGNLTDPVWSR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P39325|SIM16_SIMEX" num_tot_proteins="2" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1990.884300" massdiff="-0.001746" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1">
<alternative_protein protein="rev_tr|Q16879|Q16879_SIMEX" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.745"/>
<search_score name="deltacn" value="0.265"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="823.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.37E-04"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.5295" all_ntt_prob="(0.0000,0.0000,0.5295)">
<search_score_summary>
<parameter name="fval" value="1.7451"/>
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
<spectrum_query spectrum="control_002.00288.00288.2" start_scan="288" end_scan="288" precursor_neutral_mass="1108.520295" assumed_charge="2" index="144" retention_time_sec="6098.8">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001385" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.786"/>
<search_score name="deltacn" value="0.496"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1135.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.42E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9924" all_ntt_prob="(0.0000,0.0000,0.9924)">
<search_score_summary>
<parameter name="fval" value="2.7863"/>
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
<spectrum_query spectrum="control_002.00290.00290.3" start_scan="290" end_scan="290" precursor_neutral_mass="1872.843573" assumed_charge="3" index="145" retention_time_sec="6141.2">
<search_result>
<search_hit hit_rank="1" peptide="VNSSLGSSTCTDEFELK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1872.841100" massdiff="0.002473" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VNSSLGSSTCTDEFELK">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.529"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1058.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.50E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5294"/>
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
<spectrum_query spectrum="control_002.00292.00292.2" start_scan="292" end_scan="292" precursor_neutral_mass="1289.602551" assumed_charge="2" index="146" retention_time_sec="6183.5">
<search_result>
<search_hit hit_rank="1" peptide="VQDQQFGDTPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1289.600010" massdiff="0.002541" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.703"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1111.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.51E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7035"/>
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
<spectrum_query spectrum="control_002.00294.00294.2" start_scan="294" end_scan="294" precursor_neutral_mass="1362.577930" assumed_charge="2" index="147" retention_time_sec="6225.9">
<search_result>
<search_hit hit_rank="1" peptide="DVECATSQYYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1362.576170" massdiff="0.001760" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DVECATSQYYK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.691"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1107.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.92E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6910"/>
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
<spectrum_query spectrum="control_002.00296.00296.2" start_scan="296" end_scan="296" precursor_neutral_mass="2421.101851" assumed_charge="2" index="148" retention_time_sec="6268.2">
<search_result>
<search_hit hit_rank="1" peptide="ATQSTWYLQMGSSQQFQSTSR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2421.101930" massdiff="-0.000079" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.545"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="463.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.38E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.5446"/>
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
<spectrum_query spectrum="control_002.00298.00298.3" start_scan="298" end_scan="298" precursor_neutral_mass="1450.635935" assumed_charge="3" index="149" retention_time_sec="6310.6">
<search_result>
<search_hit hit_rank="1" peptide="AFPESMCAPQWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1450.637320" massdiff="-0.001385" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="AFPESMCAPQWK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.105"/>
<search_score name="deltacn" value="0.485"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1231.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.46E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9695" all_ntt_prob="(0.0000,0.0000,0.9695)">
<search_score_summary>
<parameter name="fval" value="3.1052"/>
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
<spectrum_query spectrum="control_002.00300.00300.3" start_scan="300" end_scan="300" precursor_neutral_mass="954.515494" assumed_charge="3" index="150" retention_time_sec="6352.9">
<search_result>
<search_hit hit_rank="1" peptide="VESVLGHSK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="954.513420" massdiff="0.002074" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.377"/>
<search_score name="deltacn" value="0.439"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1013.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.60E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8786" all_ntt_prob="(0.0000,0.0000,0.8786)">
<search_score_summary>
<parameter name="fval" value="2.3773"/>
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
<spectrum_query spectrum="control_002.00302.00302.2" start_scan="302" end_scan="302" precursor_neutral_mass="961.620068" assumed_charge="2" index="151" retention_time_sec="6395.3">
<search_result>
<search_hit hit_rank="1" peptide="TLVLLLYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="961.621180" massdiff="-0.001112" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.199"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1259.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.19E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9960" all_ntt_prob="(0.0000,0.0000,0.9960)">
<search_score_summary>
<parameter name="fval" value="3.1986"/>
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
<spectrum_query spectrum="control_002.00304.00304.2" start_scan="304" end_scan="304" precursor_neutral_mass="1194.582718" assumed_charge="2" index="152" retention_time_sec="6437.6">
<search_result>
<search_hit hit_rank="1" peptide="APWYEGLFGR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1194.582160" massdiff="0.000558" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="rev_tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.790"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="536.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.36E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7896"/>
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
<spectrum_query spectrum="control_002.00306.00306.3" start_scan="306" end_scan="306" precursor_neutral_mass="1270.526933" assumed_charge="3" index="153" retention_time_sec="6480.0">
<search_result>
<search_hit hit_rank="1" peptide="SSHMSEPEPDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1270.524800" massdiff="0.002133" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.883"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1164.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.96E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8827"/>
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
<spectrum_query spectrum="control_002.00308.00308.2" start_scan="308" end_scan="308" precursor_neutral_mass="941.484881" assumed_charge="2" index="154" retention_time_sec="6522.4">
<search_result>
<search_hit hit_rank="1" peptide="LSTPADNPK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="941.481790" massdiff="0.003091" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.375"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1312.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.16E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3748"/>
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
<spectrum_query spectrum="control_002.00310.00310.2" start_scan="310" end_scan="310" precursor_neutral_mass="1800.754935" assumed_charge="2" index="155" retention_time_sec="6564.7">
<search_result>
<search_hit hit_rank="1" peptide="LWACDYSCSLQEGGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1800.755930" massdiff="-0.000995" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.027"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1208.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.58E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0267"/>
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
<spectrum_query spectrum="control_002.00312.00312.3" start_scan="312" end_scan="312" precursor_neutral_mass="1228.535910" assumed_charge="3" index="156" retention_time_sec="6607.1">
<search_result>
<search_hit hit_rank="1" peptide="VAPQCADEDPK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1228.539370" massdiff="-0.003460" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VAPQCADEDPK">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.640"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="491.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.95E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6397"/>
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
<spectrum_query spectrum="control_002.00314.00314.2" start_scan="314" end_scan="314" precursor_neutral_mass="2150.052171" assumed_charge="2" index="157" retention_time_sec="6649.4">
<search_result>
<search_hit hit_rank="1" peptide="VPQEDLFQAGEWMFVQVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2150.050620" massdiff="0.001551" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.549"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1064.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.34E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5492"/>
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
<spectrum_query spectrum="control_002.00316.00316.3" start_scan="316" end_scan="316" precursor_neutral_mass="1196.623256" assumed_charge="3" index="158" retention_time_sec="6691.8">
<search_result>
<search_hit hit_rank="1" peptide="GGSAPVGQAVAQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1196.626150" massdiff="-0.002894" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.929"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1178.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.50E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9995" all_ntt_prob="(0.0000,0.0000,0.9995)">
<search_score_summary>
<parameter name="fval" value="2.9294"/>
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
<spectrum_query spectrum="control_002.00318.00318.3" start_scan="318" end_scan="318" precursor_neutral_mass="2136.992077" assumed_charge="3" index="159" retention_time_sec="6734.1">
<search_result>
<search_hit hit_rank="1" peptide="TGADPWGVPVPMYEQYGVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2136.993830" massdiff="-0.001753" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="TGADPWGVPVPM[147]YEQYGVR">
<mod_aminoacid_mass position="12" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="2.473"/>
<search_score name="deltacn" value="0.103"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="741.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.58E-04"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.2062" all_ntt_prob="(0.0000,0.0000,0.2062)">
<search_score_summary>
<parameter name="fval" value="1.4726"/>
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
<spectrum_query spectrum="control_002.00320.00320.2" start_scan="320" end_scan="320" precursor_neutral_mass="1777.757385" assumed_charge="2" index="160" retention_time_sec="6776.5">
<search_result>
<search_hit hit_rank="1" peptide="DGAYSDPCPLNANAADK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1777.757690" massdiff="-0.000305" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DGAYSDPCPLNANAADK">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.155"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1246.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.11E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1545"/>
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
<spectrum_query spectrum="control_002.00322.00322.2" start_scan="322" end_scan="322" precursor_neutral_mass="2564.478615" assumed_charge="2" index="161" retention_time_sec="6818.8">
<search_result>
<search_hit hit_rank="1" peptide="TGPFDHPLQLLVLVYLTLWVLK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2564.476990" massdiff="0.001625" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.328"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1298.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.51E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3283"/>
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
<spectrum_query spectrum="control_002.00324.00324.2" start_scan="324" end_scan="324" precursor_neutral_mass="1002.461794" assumed_charge="2" index="162" retention_time_sec="6861.2">
<search_result>
<search_hit hit_rank="1" peptide="GPWQEQMK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1002.459290" massdiff="0.002504" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.993"/>
<search_score name="deltacn" value="0.489"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1197.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.04E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9779" all_ntt_prob="(0.0000,0.0000,0.9779)">
<search_score_summary>
<parameter name="fval" value="2.9927"/>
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
<spectrum_query spectrum="control_002.00326.00326.3" start_scan="326" end_scan="326" precursor_neutral_mass="2109.031591" assumed_charge="3" index="163" retention_time_sec="6903.5">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000349" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.183"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1254.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.49E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1829"/>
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
<spectrum_query spectrum="control_002.00328.00328.2" start_scan="328" end_scan="328" precursor_neutral_mass="1226.600276" assumed_charge="2" index="164" retention_time_sec="6945.9">
<search_result>
<search_hit hit_rank="1" peptide="DLHTQLGNSSR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1226.600350" massdiff="-0.000074" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="4.165"/>
<search_score name="deltacn" value="0.441"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1249.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.88E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8821" all_ntt_prob="(0.0000,0.0000,0.8821)">
<search_score_summary>
<parameter name="fval" value="3.1646"/>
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
<spectrum_query spectrum="control_002.00330.00330.2" start_scan="330" end_scan="330" precursor_neutral_mass="1108.520732" assumed_charge="2" index="165" retention_time_sec="6988.2">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001822" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.865"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1159.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.17E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8655"/>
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
<spectrum_query spectrum="control_002.00332.00332.3" start_scan="332" end_scan="332" precursor_neutral_mass="2109.036295" assumed_charge="3" index="166" retention_time_sec="7030.6">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.004355" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.677"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1103.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.41E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9984" all_ntt_prob="(0.0000,0.0000,0.9984)">
<search_score_summary>
<parameter name="fval" value="2.6772"/>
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
<spectrum_query spectrum="control_002.00334.00334.3" start_scan="334" end_scan="334" precursor_neutral_mass="1108.516070" assumed_charge="3" index="167" retention_time_sec="7072.9">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.002840" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.574"/>
<search_score name="deltacn" value="0.486"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1072.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.16E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9721" all_ntt_prob="(0.0000,0.0000,0.9721)">
<search_score_summary>
<parameter name="fval" value="2.5741"/>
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
<spectrum_query spectrum="control_002.00336.00336.3" start_scan="336" end_scan="336" precursor_neutral_mass="1108.518602" assumed_charge="3" index="168" retention_time_sec="7115.3">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000308" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.098"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1229.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.70E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0978"/>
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
<spectrum_query spectrum="control_002.00338.00338.3" start_scan="338" end_scan="338" precursor_neutral_mass="1537.749217" assumed_charge="3" index="169" retention_time_sec="7157.6">
<search_result>
<search_hit hit_rank="1" peptide="DLVQEVAAHEHYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1537.752470" massdiff="-0.003253" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.140"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1241.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.47E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1398"/>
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
<spectrum_query spectrum="control_002.00340.00340.2" start_scan="340" end_scan="340" precursor_neutral_mass="1899.772422" assumed_charge="2" index="170" retention_time_sec="7200.0">
<search_result>
<search_hit hit_rank="1" peptide="EACTENAPNAMYWGMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1899.770210" massdiff="0.002212" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="EACTENAPNAMYWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.520"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1056.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.58E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5205"/>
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
</msms_run_summary>
</msms_pipeline_analysis>
