<?xml version="1.0" encoding="UTF-8"?>
<msms_pipeline_analysis date="2020-01-01T00:00:00" xmlns="http://regis-web.systemsbiology.net/pepXML" summary_xml="/data/interact-control_001.pep.xml">
<analysis_summary analysis="peptideprophet" time="2020-01-01T00:00:00">
<peptideprophet_summary version="simulated" author="simulated" min_prob="0.05" options="">
<inputfile name="/data/control_001.pep.xml"/>
</peptideprophet_summary>
</analysis_summary>
<msms_run_summary base_name="/data/control_001" raw_data_type="raw" raw_data=".mzML">
<sample_enzyme name="trypsin">
<specificity cut="KR" no_cut="P" sense="C"/>
</sample_enzyme>
<search_summary base_name="/data/control_001" search_engine="Comet" precursor_mass_type="monoisotopic" fragment_mass_type="monoisotopic" search_id="1">
<search_database local_path="/data/proteins.fasta" type="AA"/>
<aminoacid_modification aminoacid="M" massdiff="15.994915" mass="147.035400" variable="Y" symbol="*"/>
<aminoacid_modification aminoacid="C" massdiff="57.021464" mass="160.030649" variable="N"/>
</search_summary>
<spectrum_query spectrum="control_001.00002.00002.3" start_scan="2" end_scan="2" precursor_neutral_mass="1002.455066" assumed_charge="3" index="1" retention_time_sec="42.4">
<search_result>
<search_hit hit_rank="1" peptide="GPWQEQMK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1002.459290" massdiff="-0.004224" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.629"/>
<search_score name="deltacn" value="0.462"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1088.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.47E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9239" all_ntt_prob="(0.0000,0.0000,0.9239)">
<search_score_summary>
<parameter name="fval" value="2.6289"/>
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
<spectrum_query spectrum="control_001.00004.00004.3" start_scan="4" end_scan="4" precursor_neutral_mass="1777.759557" assumed_charge="3" index="2" retention_time_sec="84.7">
<search_result>
<search_hit hit_rank="1" peptide="DGAYSDPCPLNANAADK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1777.757690" massdiff="0.001867" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DGAYSDPCPLNANAADK">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.948"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1184.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.35E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9475"/>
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
<spectrum_query spectrum="control_001.00006.00006.3" start_scan="6" end_scan="6" precursor_neutral_mass="2396.974878" assumed_charge="3" index="3" retention_time_sec="127.1">
<search_result>
<search_hit hit_rank="1" peptide="LCHGENWQEDLYSTSDCQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2396.974990" massdiff="-0.000112" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LCHGENWQEDLYSTSDCQR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.342"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1302.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.40E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3421"/>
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
<spectrum_query spectrum="control_001.00008.00008.3" start_scan="8" end_scan="8" precursor_neutral_mass="1108.523024" assumed_charge="3" index="4" retention_time_sec="169.4">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.004114" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.951"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1185.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.32E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9512"/>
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
<spectrum_query spectrum="control_001.00010.00010.2" start_scan="10" end_scan="10" precursor_neutral_mass="1270.522963" assumed_charge="2" index="5" retention_time_sec="211.8">
<search_result>
<search_hit hit_rank="1" peptide="SSHMSEPEPDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1270.524800" massdiff="-0.001837" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.046"/>
<search_score name="deltacn" value="0.489"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1213.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.66E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9777" all_ntt_prob="(0.0000,0.0000,0.9777)">
<search_score_summary>
<parameter name="fval" value="3.0462"/>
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
<spectrum_query spectrum="control_001.00012.00012.3" start_scan="12" end_scan="12" precursor_neutral_mass="1670.805089" assumed_charge="3" index="6" retention_time_sec="254.1">
<search_result>
<search_hit hit_rank="1" peptide="GLTGTDHDMAGVVQVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1670.804580" massdiff="0.000509" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GLTGTDHDM[147]AGVVQVR">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.672"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1101.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.61E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6720"/>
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
<spectrum_query spectrum="control_001.00014.00014.2" start_scan="14" end_scan="14" precursor_neutral_mass="856.444305" assumed_charge="2" index="7" retention_time_sec="296.5">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="0.004045" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.996"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1198.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.02E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9962"/>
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
<spectrum_query spectrum="control_001.00016.00016.2" start_scan="16" end_scan="16" precursor_neutral_mass="1209.547243" assumed_charge="2" index="8" retention_time_sec="338.8">
<search_result>
<search_hit hit_rank="1" peptide="DCVELFHYK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1209.548820" massdiff="-0.001577" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.065"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1219.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.87E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0652"/>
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
<spectrum_query spectrum="control_001.00018.00018.2" start_scan="18" end_scan="18" precursor_neutral_mass="1108.521740" assumed_charge="2" index="9" retention_time_sec="381.2">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.002830" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.322"/>
<search_score name="deltacn" value="0.497"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1296.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.57E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9942" all_ntt_prob="(0.0000,0.0000,0.9942)">
<search_score_summary>
<parameter name="fval" value="3.3216"/>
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
<spectrum_query spectrum="control_001.00020.00020.2" start_scan="20" end_scan="20" precursor_neutral_mass="1831.788548" assumed_charge="2" index="10" retention_time_sec="423.5">
<search_result>
<search_hit hit_rank="1" peptide="TVCEQNGCSVYTTWK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1831.786910" massdiff="0.001638" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="TVCEQNGCSVYTTWK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.949"/>
<search_score name="deltacn" value="0.085"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="584.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.34E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1702" all_ntt_prob="(0.0000,0.0000,0.1702)">
<search_score_summary>
<parameter name="fval" value="0.9485"/>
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
<spectrum_query spectrum="control_001.00022.00022.3" start_scan="22" end_scan="22" precursor_neutral_mass="1104.544661" assumed_charge="3" index="11" retention_time_sec="465.9">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="-0.000449" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.378"/>
<search_score name="deltacn" value="0.488"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1313.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.14E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9763" all_ntt_prob="(0.0000,0.0000,0.9763)">
<search_score_summary>
<parameter name="fval" value="3.3779"/>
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
<spectrum_query spectrum="control_001.00024.00024.2" start_scan="24" end_scan="24" precursor_neutral_mass="2319.090146" assumed_charge="2" index="12" retention_time_sec="508.2">
<search_result>
<search_hit hit_rank="1" peptide="TAHLEHAPPFEVDSAEWDLR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="20" tot_num_ions="38" calc_neutral_pep_mass="2319.091950" massdiff="-0.001804" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="rev_tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.620"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="486.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.92E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6199"/>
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
<spectrum_query spectrum="control_001.00026.00026.2" start_scan="26" end_scan="26" precursor_neutral_mass="954.512839" assumed_charge="2" index="13" retention_time_sec="550.6">
<search_result>
<search_hit hit_rank="1" peptide="VESVLGHSK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="954.513420" massdiff="-0.000581" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.122"/>
<search_score name="deltacn" value="0.495"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1236.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.96E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9908" all_ntt_prob="(0.0000,0.0000,0.9908)">
<search_score_summary>
<parameter name="fval" value="3.1218"/>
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
<spectrum_query spectrum="control_001.00028.00028.2" start_scan="28" end_scan="28" precursor_neutral_mass="2109.034720" assumed_charge="2" index="14" retention_time_sec="592.9">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002780" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.290"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1287.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.88E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2903"/>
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
<spectrum_query spectrum="control_001.00030.00030.2" start_scan="30" end_scan="30" precursor_neutral_mass="856.439569" assumed_charge="2" index="15" retention_time_sec="635.3">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="-0.000691" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.584"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1075.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.09E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9995" all_ntt_prob="(0.0000,0.0000,0.9995)">
<search_score_summary>
<parameter name="fval" value="2.5845"/>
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
<spectrum_query spectrum="control_001.00032.00032.2" start_scan="32" end_scan="32" precursor_neutral_mass="2009.982653" assumed_charge="2" index="16" retention_time_sec="677.6">
<search_result>
<search_hit hit_rank="1" peptide="ATSQVNFLLGWDVFEER" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2009.984650" massdiff="-0.001997" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.095"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1228.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.79E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0949"/>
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
<spectrum_query spectrum="control_001.00034.00034.2" start_scan="34" end_scan="34" precursor_neutral_mass="856.441467" assumed_charge="2" index="17" retention_time_sec="720.0">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="0.001207" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.789"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1136.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.36E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7893"/>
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
<spectrum_query spectrum="control_001.00036.00036.2" start_scan="36" end_scan="36" precursor_neutral_mass="1018.431051" assumed_charge="2" index="18" retention_time_sec="762.4">
<search_result>
<search_hit hit_rank="1" peptide="AGESEADGQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1018.431540" massdiff="-0.000489" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.619"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="485.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.97E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6189"/>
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
<spectrum_query spectrum="control_001.00038.00038.2" start_scan="38" end_scan="38" precursor_neutral_mass="2201.952758" assumed_charge="2" index="19" retention_time_sec="804.7">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="-0.000752" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.436"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1330.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.14E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4357"/>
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
<spectrum_query spectrum="control_001.00040.00040.2" start_scan="40" end_scan="40" precursor_neutral_mass="2109.031544" assumed_charge="2" index="20" retention_time_sec="847.1">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000396" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.533"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1060.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.47E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9995" all_ntt_prob="(0.0000,0.0000,0.9995)">
<search_score_summary>
<parameter name="fval" value="2.5335"/>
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
<spectrum_query spectrum="control_001.00042.00042.2" start_scan="42" end_scan="42" precursor_neutral_mass="2667.193315" assumed_charge="2" index="21" retention_time_sec="889.4">
<search_result>
<search_hit hit_rank="1" peptide="GCDPEWQFAWAMQLCQALVETK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2667.191960" massdiff="0.001355" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="rev_tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GCDPEWQFAWAMQLCQALVETK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="15" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.758"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="527.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.03E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7579"/>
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
<spectrum_query spectrum="control_001.00044.00044.3" start_scan="44" end_scan="44" precursor_neutral_mass="971.530076" assumed_charge="3" index="22" retention_time_sec="931.8">
<search_result>
<search_hit hit_rank="1" peptide="AAQPHPVPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="971.530070" massdiff="0.000006" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.732"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1119.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.69E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7315"/>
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
<spectrum_query spectrum="control_001.00046.00046.2" start_scan="46" end_scan="46" precursor_neutral_mass="1686.856440" assumed_charge="2" index="23" retention_time_sec="974.1">
<search_result>
<search_hit hit_rank="1" peptide="LDLLGQAETPSYPGAR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1686.857660" massdiff="-0.001220" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.812"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1143.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.95E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8120"/>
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
<spectrum_query spectrum="control_001.00048.00048.2" start_scan="48" end_scan="48" precursor_neutral_mass="1236.538118" assumed_charge="2" index="24" retention_time_sec="1016.5">
<search_result>
<search_hit hit_rank="1" peptide="DFQNDETVNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1236.537080" massdiff="0.001038" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.516"/>
<search_score name="deltacn" value="0.496"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1054.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.62E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9920" all_ntt_prob="(0.0000,0.0000,0.9920)">
<search_score_summary>
<parameter name="fval" value="2.5160"/>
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
<spectrum_query spectrum="control_001.00050.00050.3" start_scan="50" end_scan="50" precursor_neutral_mass="2201.955142" assumed_charge="3" index="25" retention_time_sec="1058.8">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.001632" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.880"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1163.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.00E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9989" all_ntt_prob="(0.0000,0.0000,0.9989)">
<search_score_summary>
<parameter name="fval" value="2.8798"/>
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
<spectrum_query spectrum="control_001.00052.00052.2" start_scan="52" end_scan="52" precursor_neutral_mass="2049.041414" assumed_charge="2" index="26" retention_time_sec="1101.2">
<search_result>
<search_hit hit_rank="1" peptide="VLELQFMDFGAMVPPTVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2049.042700" massdiff="-0.001286" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.686"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1105.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.08E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6864"/>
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
<spectrum_query spectrum="control_001.00054.00054.2" start_scan="54" end_scan="54" precursor_neutral_mass="2109.031601" assumed_charge="2" index="27" retention_time_sec="1143.5">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.000339" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.036"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1210.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.12E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9997" all_ntt_prob="(0.0000,0.0000,0.9997)">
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
<spectrum_query spectrum="control_001.00056.00056.3" start_scan="56" end_scan="56" precursor_neutral_mass="2009.982515" assumed_charge="3" index="28" retention_time_sec="1185.9">
<search_result>
<search_hit hit_rank="1" peptide="ATSQVNFLLGWDVFEER" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2009.984650" massdiff="-0.002135" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.397"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1319.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.02E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3965"/>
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
<spectrum_query spectrum="control_001.00058.00058.2" start_scan="58" end_scan="58" precursor_neutral_mass="2083.918605" assumed_charge="2" index="29" retention_time_sec="1228.2">
<search_result>
<search_hit hit_rank="1" peptide="VCTANAMAETANLFAEDEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2083.919020" massdiff="-0.000415" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VCTANAMAETANLFAEDEK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.117"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1235.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.10E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1170"/>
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
<spectrum_query spectrum="control_001.00060.00060.2" start_scan="60" end_scan="60" precursor_neutral_mass="2194.936968" assumed_charge="2" index="30" retention_time_sec="1270.6">
<search_result>
<search_hit hit_rank="1" peptide="EDEPELLYTAEEEQQGCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2194.932420" massdiff="0.004548" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.146"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1243.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.32E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1460"/>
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
<spectrum_query spectrum="control_001.00062.00062.3" start_scan="62" end_scan="62" precursor_neutral_mass="2202.952652" assumed_charge="3" index="31" retention_time_sec="1312.9">
<search_result>
<search_hit hit_rank="1" peptide="DADTSMEVTQLCPPPAEGNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="20" tot_num_ions="38" calc_neutral_pep_mass="2202.952110" massdiff="0.000542" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="DADTSM[147]EVTQLCPPPAEGNR">
<mod_aminoacid_mass position="6" mass="147.035400"/>
<mod_aminoacid_mass position="12" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.297"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1289.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.81E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2972"/>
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
<spectrum_query spectrum="control_001.00064.00064.2" start_scan="64" end_scan="64" precursor_neutral_mass="916.537656" assumed_charge="2" index="32" retention_time_sec="1355.3">
<search_result>
<search_hit hit_rank="1" peptide="TLVLQSTR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="916.534170" massdiff="0.003486" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<search_score name="xcorr" value="2.095"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="628.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.77E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="1.0954"/>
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
<spectrum_query spectrum="control_001.00066.00066.2" start_scan="66" end_scan="66" precursor_neutral_mass="2627.184721" assumed_charge="2" index="33" retention_time_sec="1397.6">
<search_result>
<search_hit hit_rank="1" peptide="SQLSWTTSGEQCYVAQWGQQQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P60507|SIM7_SIMEX" num_tot_proteins="2" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2627.182290" massdiff="0.002431" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1">
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="SQLSWTTSGEQCYVAQWGQQQR">
<mod_aminoacid_mass position="12" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.723"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1116.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.92E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7231"/>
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
<spectrum_query spectrum="control_001.00068.00068.2" start_scan="68" end_scan="68" precursor_neutral_mass="1108.518677" assumed_charge="2" index="34" retention_time_sec="1440.0">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000233" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.076"/>
<search_score name="deltacn" value="0.114"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="622.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.45E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.2284" all_ntt_prob="(0.0000,0.0000,0.2284)">
<search_score_summary>
<parameter name="fval" value="1.0761"/>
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
<spectrum_query spectrum="control_001.00070.00070.2" start_scan="70" end_scan="70" precursor_neutral_mass="2141.042853" assumed_charge="2" index="35" retention_time_sec="1482.4">
<search_result>
<search_hit hit_rank="1" peptide="DGLSFEVWLYNTVVASEGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2141.042890" massdiff="-0.000037" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.267"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1280.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.14E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2675"/>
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
<spectrum_query spectrum="control_001.00072.00072.2" start_scan="72" end_scan="72" precursor_neutral_mass="1884.978402" assumed_charge="2" index="36" retention_time_sec="1524.7">
<search_result>
<search_hit hit_rank="1" peptide="AEAVATNEENVQVTLLGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1884.979230" massdiff="-0.000828" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.128"/>
<search_score name="deltacn" value="0.480"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1238.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.80E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9601" all_ntt_prob="(0.0000,0.0000,0.9601)">
<search_score_summary>
<parameter name="fval" value="3.1276"/>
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
<spectrum_query spectrum="control_001.00074.00074.2" start_scan="74" end_scan="74" precursor_neutral_mass="2627.179845" assumed_charge="2" index="37" retention_time_sec="1567.1">
<search_result>
<search_hit hit_rank="1" peptide="SQLSWTTSGEQCYVAQWGQQQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P60507|SIM7_SIMEX" num_tot_proteins="2" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2627.182290" massdiff="-0.002445" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1">
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="SQLSWTTSGEQCYVAQWGQQQR">
<mod_aminoacid_mass position="12" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.306"/>
<search_score name="deltacn" value="0.497"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1291.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.71E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9945" all_ntt_prob="(0.0000,0.0000,0.9945)">
<search_score_summary>
<parameter name="fval" value="3.3063"/>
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
<spectrum_query spectrum="control_001.00076.00076.2" start_scan="76" end_scan="76" precursor_neutral_mass="2201.955962" assumed_charge="2" index="38" retention_time_sec="1609.4">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.002452" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.349"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1304.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.34E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3492"/>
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
<spectrum_query spectrum="control_001.00078.00078.3" start_scan="78" end_scan="78" precursor_neutral_mass="1884.977051" assumed_charge="3" index="39" retention_time_sec="1651.8">
<search_result>
<search_hit hit_rank="1" peptide="AEAVATNEENVQVTLLGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1884.979230" massdiff="-0.002179" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.317"/>
<search_score name="deltacn" value="0.419"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="995.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.11E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8378" all_ntt_prob="(0.0000,0.0000,0.8378)">
<search_score_summary>
<parameter name="fval" value="2.3165"/>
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
<spectrum_query spectrum="control_001.00080.00080.2" start_scan="80" end_scan="80" precursor_neutral_mass="1549.836470" assumed_charge="2" index="40" retention_time_sec="1694.1">
<search_result>
<search_hit hit_rank="1" peptide="GHLAAVQNQLFPGAK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1549.836470" massdiff="0.000000" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.314"/>
<search_score name="deltacn" value="0.492"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1294.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.64E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9847" all_ntt_prob="(0.0000,0.0000,0.9847)">
<search_score_summary>
<parameter name="fval" value="3.3140"/>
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
<spectrum_query spectrum="control_001.00082.00082.2" start_scan="82" end_scan="82" precursor_neutral_mass="2201.955506" assumed_charge="2" index="41" retention_time_sec="1736.5">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.001996" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.294"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1288.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.84E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2941"/>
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
<spectrum_query spectrum="control_001.00084.00084.3" start_scan="84" end_scan="84" precursor_neutral_mass="1686.858739" assumed_charge="3" index="42" retention_time_sec="1778.8">
<search_result>
<search_hit hit_rank="1" peptide="LDLLGQAETPSYPGAR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1686.857660" massdiff="0.001079" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.395"/>
<search_score name="deltacn" value="0.303"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1018.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.25E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6066" all_ntt_prob="(0.0000,0.0000,0.6066)">
<search_score_summary>
<parameter name="fval" value="2.3950"/>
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
<spectrum_query spectrum="control_001.00086.00086.3" start_scan="86" end_scan="86" precursor_neutral_mass="1108.519383" assumed_charge="3" index="43" retention_time_sec="1821.2">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000473" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.823"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1147.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.77E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8232"/>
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
<spectrum_query spectrum="control_001.00088.00088.3" start_scan="88" end_scan="88" precursor_neutral_mass="2109.030513" assumed_charge="3" index="44" retention_time_sec="1863.5">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.001427" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.041"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1212.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.90E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0410"/>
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
<spectrum_query spectrum="control_001.00090.00090.2" start_scan="90" end_scan="90" precursor_neutral_mass="856.441299" assumed_charge="2" index="45" retention_time_sec="1905.9">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="0.001039" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.729"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1118.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.76E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7289"/>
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
<spectrum_query spectrum="control_001.00092.00092.3" start_scan="92" end_scan="92" precursor_neutral_mass="1289.600028" assumed_charge="3" index="46" retention_time_sec="1948.2">
<search_result>
<search_hit hit_rank="1" peptide="VQDQQFGDTPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1289.600010" massdiff="0.000018" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.386"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1315.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.08E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9997" all_ntt_prob="(0.0000,0.0000,0.9997)">
<search_score_summary>
<parameter name="fval" value="3.3865"/>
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
<spectrum_query spectrum="control_001.00094.00094.2" start_scan="94" end_scan="94" precursor_neutral_mass="1570.737789" assumed_charge="2" index="47" retention_time_sec="1990.6">
<search_result>
<search_hit hit_rank="1" peptide="SEPTLSHHTYNTGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1570.737570" massdiff="0.000219" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.678"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1103.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.39E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6777"/>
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
<spectrum_query spectrum="control_001.00096.00096.2" start_scan="96" end_scan="96" precursor_neutral_mass="1482.739437" assumed_charge="2" index="48" retention_time_sec="2032.9">
<search_result>
<search_hit hit_rank="1" peptide="VEAYFGGENLVASK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="2" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1482.735420" massdiff="0.004017" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.135"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="340.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.45E+00"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.1349"/>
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
<spectrum_query spectrum="control_001.00098.00098.2" start_scan="98" end_scan="98" precursor_neutral_mass="2220.113949" assumed_charge="2" index="49" retention_time_sec="2075.3">
<search_result>
<search_hit hit_rank="1" peptide="GSFALLEWEELELLQVCGK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2220.113600" massdiff="0.000349" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="rev_sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GSFALLEWEELELLQVCGK">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="2.371"/>
<search_score name="deltacn" value="0.221"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="711.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.18E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.4418" all_ntt_prob="(0.0000,0.0000,0.4418)">
<search_score_summary>
<parameter name="fval" value="1.3709"/>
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
<spectrum_query spectrum="control_001.00100.00100.2" start_scan="100" end_scan="100" precursor_neutral_mass="1299.599636" assumed_charge="2" index="50" retention_time_sec="2117.6">
<search_result>
<search_hit hit_rank="1" peptide="DFGDTYVQVEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1299.598270" massdiff="0.001366" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.536"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1060.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.45E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9989" all_ntt_prob="(0.0000,0.0000,0.9989)">
<search_score_summary>
<parameter name="fval" value="2.5358"/>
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
<spectrum_query spectrum="control_001.00102.00102.2" start_scan="102" end_scan="102" precursor_neutral_mass="2204.136792" assumed_charge="2" index="51" retention_time_sec="2160.0">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.000332" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.373"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1311.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.17E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9994" all_ntt_prob="(0.0000,0.0000,0.9994)">
<search_score_summary>
<parameter name="fval" value="3.3728"/>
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
<spectrum_query spectrum="control_001.00104.00104.2" start_scan="104" end_scan="104" precursor_neutral_mass="1884.981323" assumed_charge="2" index="52" retention_time_sec="2202.4">
<search_result>
<search_hit hit_rank="1" peptide="AEAVATNEENVQVTLLGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1884.979230" massdiff="0.002093" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.398"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1319.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.01E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3977"/>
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
<spectrum_query spectrum="control_001.00106.00106.3" start_scan="106" end_scan="106" precursor_neutral_mass="1108.518568" assumed_charge="3" index="53" retention_time_sec="2244.7">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000342" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.126"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1237.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.83E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1263"/>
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
<spectrum_query spectrum="control_001.00108.00108.2" start_scan="108" end_scan="108" precursor_neutral_mass="1987.957634" assumed_charge="2" index="54" retention_time_sec="2287.1">
<search_result>
<search_hit hit_rank="1" peptide="TLVLHPASFSGGSEGGMWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="1987.957390" massdiff="0.000244" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.091"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1227.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.93E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0908"/>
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
<spectrum_query spectrum="control_001.00110.00110.2" start_scan="110" end_scan="110" precursor_neutral_mass="2201.956755" assumed_charge="2" index="55" retention_time_sec="2329.4">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.003245" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.401"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1320.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.94E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4010"/>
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
<spectrum_query spectrum="control_001.00112.00112.2" start_scan="112" end_scan="112" precursor_neutral_mass="2201.953339" assumed_charge="2" index="56" retention_time_sec="2371.8">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="-0.000171" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.675"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1102.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.49E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6750"/>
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
<spectrum_query spectrum="control_001.00114.00114.2" start_scan="114" end_scan="114" precursor_neutral_mass="2109.028369" assumed_charge="2" index="57" retention_time_sec="2414.1">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.003571" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.633"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1089.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.26E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6331"/>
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
<spectrum_query spectrum="control_001.00116.00116.3" start_scan="116" end_scan="116" precursor_neutral_mass="1070.464383" assumed_charge="3" index="58" retention_time_sec="2456.5">
<search_result>
<search_hit hit_rank="1" peptide="HNLSNDDEK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P66215|SIM11_SIMEX" num_tot_proteins="3" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1070.462850" massdiff="0.001533" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1">
<alternative_protein protein="rev_tr|O80018|O80018_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q92699|Q92699_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.939"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="581.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.42E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.9394"/>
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
<spectrum_query spectrum="control_001.00118.00118.2" start_scan="118" end_scan="118" precursor_neutral_mass="1104.544904" assumed_charge="2" index="59" retention_time_sec="2498.8">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="-0.000206" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.717"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="515.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.10E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7170"/>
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
<spectrum_query spectrum="control_001.00120.00120.2" start_scan="120" end_scan="120" precursor_neutral_mass="791.392971" assumed_charge="2" index="60" retention_time_sec="2541.2">
<search_result>
<search_hit hit_rank="1" peptide="LFGGGDAR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="791.392570" massdiff="0.000401" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.920"/>
<search_score name="deltacn" value="0.310"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="875.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.02E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6191" all_ntt_prob="(0.0000,0.0000,0.6191)">
<search_score_summary>
<parameter name="fval" value="1.9198"/>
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
<spectrum_query spectrum="control_001.00122.00122.2" start_scan="122" end_scan="122" precursor_neutral_mass="2109.037898" assumed_charge="2" index="61" retention_time_sec="2583.5">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.005958" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.313"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1294.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.65E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9981" all_ntt_prob="(0.0000,0.0000,0.9981)">
<search_score_summary>
<parameter name="fval" value="3.3134"/>
<parameter name="ntt" value="2"/>
<parameter name="nmc" value="0"/>
<parameter name="massd" value="0.006"/>
<parameter name="isomassd" value="0"/>
</search_score_summary>
</peptideprophet_result>
</analysis_result>
</search_hit>
</search_result>
</spectrum_query>
<spectrum_query spectrum="control_001.00124.00124.2" start_scan="124" end_scan="124" precursor_neutral_mass="2109.034170" assumed_charge="2" index="62" retention_time_sec="2625.9">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002230" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.350"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1305.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.33E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9990" all_ntt_prob="(0.0000,0.0000,0.9990)">
<search_score_summary>
<parameter name="fval" value="3.3504"/>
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
<spectrum_query spectrum="control_001.00126.00126.2" start_scan="126" end_scan="126" precursor_neutral_mass="1070.481339" assumed_charge="2" index="63" retention_time_sec="2668.2">
<search_result>
<search_hit hit_rank="1" peptide="VASTQYSCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1070.481490" massdiff="-0.000151" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VASTQYSCR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.405"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="421.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.08E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.4048"/>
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
<spectrum_query spectrum="control_001.00128.00128.2" start_scan="128" end_scan="128" precursor_neutral_mass="1973.961035" assumed_charge="2" index="64" retention_time_sec="2710.6">
<search_result>
<search_hit hit_rank="1" peptide="SMVHDVTVPQGLAGAYGTR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P66215|SIM11_SIMEX" num_tot_proteins="3" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="1973.962870" massdiff="-0.001835" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1">
<alternative_protein protein="rev_tr|O80018|O80018_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q92699|Q92699_SIMEX" protein_descr="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="SM[147]VHDVTVPQGLAGAYGTR">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.812"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1143.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.96E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9981" all_ntt_prob="(0.0000,0.0000,0.9981)">
<search_score_summary>
<parameter name="fval" value="2.8117"/>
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
<spectrum_query spectrum="control_001.00130.00130.2" start_scan="130" end_scan="130" precursor_neutral_mass="1503.767638" assumed_charge="2" index="65" retention_time_sec="2752.9">
<search_result>
<search_hit hit_rank="1" peptide="AGVQPTAVETQTFR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1503.768130" massdiff="-0.000492" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.591"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1077.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.06E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9981" all_ntt_prob="(0.0000,0.0000,0.9981)">
<search_score_summary>
<parameter name="fval" value="2.5907"/>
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
<spectrum_query spectrum="control_001.00132.00132.2" start_scan="132" end_scan="132" precursor_neutral_mass="856.442232" assumed_charge="2" index="66" retention_time_sec="2795.3">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="0.001972" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.176"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1252.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.63E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1762"/>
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
<spectrum_query spectrum="control_001.00134.00134.3" start_scan="134" end_scan="134" precursor_neutral_mass="1236.534375" assumed_charge="3" index="67" retention_time_sec="2837.6">
<search_result>
<search_hit hit_rank="1" peptide="DFQNDETVNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1236.537080" massdiff="-0.002705" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.696"/>
<search_score name="deltacn" value="0.466"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1108.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.77E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9325" all_ntt_prob="(0.0000,0.0000,0.9325)">
<search_score_summary>
<parameter name="fval" value="2.6956"/>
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
<spectrum_query spectrum="control_001.00136.00136.2" start_scan="136" end_scan="136" precursor_neutral_mass="1884.029009" assumed_charge="2" index="68" retention_time_sec="2880.0">
<search_result>
<search_hit hit_rank="1" peptide="LCPALLPAHEAVLDLPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P94448|SIM20_SIMEX" num_tot_proteins="2" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1884.029080" massdiff="-0.000071" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1">
<alternative_protein protein="tr|Q66127|Q66127_SIMEX" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LCPALLPAHEAVLDLPR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.666"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="499.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.84E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6660"/>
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
<spectrum_query spectrum="control_001.00138.00138.2" start_scan="138" end_scan="138" precursor_neutral_mass="1412.659894" assumed_charge="2" index="69" retention_time_sec="2922.4">
<search_result>
<search_hit hit_rank="1" peptide="GGTASDVVFEFER" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1412.657170" massdiff="0.002724" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.721"/>
<search_score name="deltacn" value="0.480"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1116.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.99E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9600" all_ntt_prob="(0.0000,0.0000,0.9600)">
<search_score_summary>
<parameter name="fval" value="2.7208"/>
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
<spectrum_query spectrum="control_001.00140.00140.2" start_scan="140" end_scan="140" precursor_neutral_mass="1236.540763" assumed_charge="2" index="70" retention_time_sec="2964.7">
<search_result>
<search_hit hit_rank="1" peptide="DFQNDETVNR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1236.537080" massdiff="0.003683" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.250"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1275.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.37E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9955" all_ntt_prob="(0.0000,0.0000,0.9955)">
<search_score_summary>
<parameter name="fval" value="3.2504"/>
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
<spectrum_query spectrum="control_001.00142.00142.2" start_scan="142" end_scan="142" precursor_neutral_mass="2109.029578" assumed_charge="2" index="71" retention_time_sec="3007.1">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.002362" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.624"/>
<search_score name="deltacn" value="0.496"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1087.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.72E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9920" all_ntt_prob="(0.0000,0.0000,0.9920)">
<search_score_summary>
<parameter name="fval" value="2.6239"/>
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
<spectrum_query spectrum="control_001.00144.00144.2" start_scan="144" end_scan="144" precursor_neutral_mass="1049.411085" assumed_charge="2" index="72" retention_time_sec="3049.4">
<search_result>
<search_hit hit_rank="1" peptide="EEGSQDEEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="4" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1049.414890" massdiff="-0.003805" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.419"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1325.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.95E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4192"/>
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
<spectrum_query spectrum="control_001.00146.00146.2" start_scan="146" end_scan="146" precursor_neutral_mass="1108.521671" assumed_charge="2" index="73" retention_time_sec="3091.8">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.002761" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.206"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1261.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.06E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2057"/>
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
<spectrum_query spectrum="control_001.00148.00148.2" start_scan="148" end_scan="148" precursor_neutral_mass="1717.850754" assumed_charge="2" index="74" retention_time_sec="3134.1">
<search_result>
<search_hit hit_rank="1" peptide="DTASLVLLEEASEWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1717.852240" massdiff="-0.001486" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.627"/>
<search_score name="deltacn" value="0.482"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1088.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.56E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9641" all_ntt_prob="(0.0000,0.0000,0.9641)">
<search_score_summary>
<parameter name="fval" value="2.6270"/>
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
<spectrum_query spectrum="control_001.00150.00150.2" start_scan="150" end_scan="150" precursor_neutral_mass="832.407765" assumed_charge="2" index="75" retention_time_sec="3176.5">
<search_result>
<search_hit hit_rank="1" peptide="EGWLSGGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="832.407890" massdiff="-0.000125" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.256"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1276.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.29E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2558"/>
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
<spectrum_query spectrum="control_001.00152.00152.2" start_scan="152" end_scan="152" precursor_neutral_mass="2367.009576" assumed_charge="2" index="76" retention_time_sec="3218.8">
<search_result>
<search_hit hit_rank="1" peptide="GMSVSEPFNDHATDEMLNTTR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2367.010700" massdiff="-0.001124" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GM[147]SVSEPFNDHATDEMLNTTR">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="3.648"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1094.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.60E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="2.6477"/>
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
<spectrum_query spectrum="control_001.00154.00154.2" start_scan="154" end_scan="154" precursor_neutral_mass="1884.977769" assumed_charge="2" index="77" retention_time_sec="3261.2">
<search_result>
<search_hit hit_rank="1" peptide="AEAVATNEENVQVTLLGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1884.979230" massdiff="-0.001461" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.501"/>
<search_score name="deltacn" value="0.458"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1050.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.76E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9151" all_ntt_prob="(0.0000,0.0000,0.9151)">
<search_score_summary>
<parameter name="fval" value="2.5013"/>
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
<spectrum_query spectrum="control_001.00156.00156.3" start_scan="156" end_scan="156" precursor_neutral_mass="2201.954010" assumed_charge="3" index="78" retention_time_sec="3303.5">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.000500" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.924"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1177.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.54E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9245"/>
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
<spectrum_query spectrum="control_001.00158.00158.3" start_scan="158" end_scan="158" precursor_neutral_mass="2465.130443" assumed_charge="3" index="79" retention_time_sec="3345.9">
<search_result>
<search_hit hit_rank="1" peptide="TLLFSYETEDEFGEEPVFASR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2465.127400" massdiff="0.003043" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.579"/>
<search_score name="deltacn" value="0.338"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1073.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.13E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.6756" all_ntt_prob="(0.0000,0.0000,0.6756)">
<search_score_summary>
<parameter name="fval" value="2.5787"/>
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
<spectrum_query spectrum="control_001.00160.00160.2" start_scan="160" end_scan="160" precursor_neutral_mass="2204.138038" assumed_charge="2" index="80" retention_time_sec="3388.2">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.001578" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.602"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1080.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.89E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.6019"/>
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
<spectrum_query spectrum="control_001.00162.00162.3" start_scan="162" end_scan="162" precursor_neutral_mass="1899.770170" assumed_charge="3" index="81" retention_time_sec="3430.6">
<search_result>
<search_hit hit_rank="1" peptide="EACTENAPNAMYWGMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1899.770210" massdiff="-0.000040" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="EACTENAPNAMYWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.470"/>
<search_score name="deltacn" value="0.434"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1041.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.11E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8672" all_ntt_prob="(0.0000,0.0000,0.8672)">
<search_score_summary>
<parameter name="fval" value="2.4700"/>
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
<spectrum_query spectrum="control_001.00164.00164.2" start_scan="164" end_scan="164" precursor_neutral_mass="2109.031970" assumed_charge="2" index="82" retention_time_sec="3472.9">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000030" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.984"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1195.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.10E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9839"/>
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
<spectrum_query spectrum="control_001.00166.00166.2" start_scan="166" end_scan="166" precursor_neutral_mass="1080.491800" assumed_charge="2" index="83" retention_time_sec="3515.3">
<search_result>
<search_hit hit_rank="1" peptide="SWSAECLTK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P35722|SIM2_SIMEX" num_tot_proteins="1" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1080.490980" massdiff="0.000820" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM2&gt; &amp; kin OS=Simulatus exempli GN=SIM2 PE=1">
<modification_info modified_peptide="SWSAECLTK">
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="1.688"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="506.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.03E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0504" all_ntt_prob="(0.0000,0.0000,0.0504)">
<search_score_summary>
<parameter name="fval" value="0.6879"/>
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
<spectrum_query spectrum="control_001.00168.00168.2" start_scan="168" end_scan="168" precursor_neutral_mass="2201.954843" assumed_charge="2" index="84" retention_time_sec="3557.6">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.001333" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.905"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1171.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.73E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9051"/>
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
<spectrum_query spectrum="control_001.00170.00170.2" start_scan="170" end_scan="170" precursor_neutral_mass="1070.550790" assumed_charge="2" index="85" retention_time_sec="3600.0">
<search_result>
<search_hit hit_rank="1" peptide="VAGHFQEVGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1070.550860" massdiff="-0.000070" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.768"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="530.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.81E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7676"/>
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
<spectrum_query spectrum="control_001.00172.00172.2" start_scan="172" end_scan="172" precursor_neutral_mass="1108.518146" assumed_charge="2" index="86" retention_time_sec="3642.4">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000764" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.020"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1206.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.92E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0199"/>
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
<spectrum_query spectrum="control_001.00174.00174.2" start_scan="174" end_scan="174" precursor_neutral_mass="954.513607" assumed_charge="2" index="87" retention_time_sec="3684.7">
<search_result>
<search_hit hit_rank="1" peptide="VESVLGHSK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="954.513420" massdiff="0.000187" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.277"/>
<search_score name="deltacn" value="0.496"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1283.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.04E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9926" all_ntt_prob="(0.0000,0.0000,0.9926)">
<search_score_summary>
<parameter name="fval" value="3.2765"/>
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
<spectrum_query spectrum="control_001.00176.00176.2" start_scan="176" end_scan="176" precursor_neutral_mass="2092.074628" assumed_charge="2" index="88" retention_time_sec="3727.1">
<search_result>
<search_hit hit_rank="1" peptide="THDSGLVHALAAFVPMVAEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="20" tot_num_ions="38" calc_neutral_pep_mass="2092.077490" massdiff="-0.002862" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.981"/>
<search_score name="deltacn" value="0.086"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="594.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.12E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.1723" all_ntt_prob="(0.0000,0.0000,0.1723)">
<search_score_summary>
<parameter name="fval" value="0.9811"/>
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
<spectrum_query spectrum="control_001.00178.00178.2" start_scan="178" end_scan="178" precursor_neutral_mass="1108.518057" assumed_charge="2" index="89" retention_time_sec="3769.4">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.000853" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.013"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1203.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.28E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9975" all_ntt_prob="(0.0000,0.0000,0.9975)">
<search_score_summary>
<parameter name="fval" value="3.0130"/>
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
<spectrum_query spectrum="control_001.00180.00180.2" start_scan="180" end_scan="180" precursor_neutral_mass="2109.028717" assumed_charge="2" index="90" retention_time_sec="3811.8">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.003223" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="2.910"/>
<search_score name="deltacn" value="0.225"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="873.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.30E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.4506" all_ntt_prob="(0.0000,0.0000,0.4506)">
<search_score_summary>
<parameter name="fval" value="1.9102"/>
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
<spectrum_query spectrum="control_001.00182.00182.2" start_scan="182" end_scan="182" precursor_neutral_mass="1052.563927" assumed_charge="2" index="91" retention_time_sec="3854.1">
<search_result>
<search_hit hit_rank="1" peptide="VYLEFQVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1052.565460" massdiff="-0.001533" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.021"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1206.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.84E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.0214"/>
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
<spectrum_query spectrum="control_001.00184.00184.3" start_scan="184" end_scan="184" precursor_neutral_mass="2204.134152" assumed_charge="3" index="92" retention_time_sec="3896.5">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="-0.002308" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.130"/>
<search_score name="deltacn" value="0.497"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1239.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.74E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9946" all_ntt_prob="(0.0000,0.0000,0.9946)">
<search_score_summary>
<parameter name="fval" value="3.1299"/>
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
<spectrum_query spectrum="control_001.00186.00186.2" start_scan="186" end_scan="186" precursor_neutral_mass="1800.755390" assumed_charge="2" index="93" retention_time_sec="3938.8">
<search_result>
<search_hit hit_rank="1" peptide="LWACDYSCSLQEGGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1800.755930" massdiff="-0.000540" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.473"/>
<search_score name="deltacn" value="0.456"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1042.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.07E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9119" all_ntt_prob="(0.0000,0.0000,0.9119)">
<search_score_summary>
<parameter name="fval" value="2.4735"/>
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
<spectrum_query spectrum="control_001.00188.00188.2" start_scan="188" end_scan="188" precursor_neutral_mass="2201.024210" assumed_charge="2" index="94" retention_time_sec="3981.2">
<search_result>
<search_hit hit_rank="1" peptide="HCPLVPFTWSASSEEELGR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.021110" massdiff="0.003100" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="rev_tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="HCPLVPFTWSASSEEELGR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="2.105"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="631.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.46E-03"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="1.1052"/>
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
<spectrum_query spectrum="control_001.00190.00190.2" start_scan="190" end_scan="190" precursor_neutral_mass="847.403698" assumed_charge="2" index="95" retention_time_sec="4023.5">
<search_result>
<search_hit hit_rank="1" peptide="TAVEADSR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="847.403540" massdiff="0.000158" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.261"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1278.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.23E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2610"/>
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
<spectrum_query spectrum="control_001.00192.00192.3" start_scan="192" end_scan="192" precursor_neutral_mass="2141.045292" assumed_charge="3" index="96" retention_time_sec="4065.9">
<search_result>
<search_hit hit_rank="1" peptide="DGLSFEVWLYNTVVASEGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2141.042890" massdiff="0.002402" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.325"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1297.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.54E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3245"/>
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
<spectrum_query spectrum="control_001.00194.00194.2" start_scan="194" end_scan="194" precursor_neutral_mass="1104.544458" assumed_charge="2" index="97" retention_time_sec="4108.2">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="-0.000652" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.691"/>
<search_score name="deltacn" value="0.432"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1107.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.91E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8631" all_ntt_prob="(0.0000,0.0000,0.8631)">
<search_score_summary>
<parameter name="fval" value="2.6913"/>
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
<spectrum_query spectrum="control_001.00196.00196.2" start_scan="196" end_scan="196" precursor_neutral_mass="1049.412974" assumed_charge="2" index="98" retention_time_sec="4150.6">
<search_result>
<search_hit hit_rank="1" peptide="EEGSQDEEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="4" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1049.414890" massdiff="-0.001916" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.272"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1281.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.09E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2718"/>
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
<spectrum_query spectrum="control_001.00198.00198.2" start_scan="198" end_scan="198" precursor_neutral_mass="1635.812590" assumed_charge="2" index="99" retention_time_sec="4192.9">
<search_result>
<search_hit hit_rank="1" peptide="SLYSGGWGVLSHAFR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1635.815740" massdiff="-0.003150" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.628"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="488.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.51E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6279"/>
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
<spectrum_query spectrum="control_001.00200.00200.3" start_scan="200" end_scan="200" precursor_neutral_mass="1108.515070" assumed_charge="3" index="100" retention_time_sec="4235.3">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.003840" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.551"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1065.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.32E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5514"/>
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
<spectrum_query spectrum="control_001.00202.00202.2" start_scan="202" end_scan="202" precursor_neutral_mass="2109.030205" assumed_charge="2" index="101" retention_time_sec="4277.6">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.001735" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.415"/>
<search_score name="deltacn" value="0.493"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1324.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.18E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9853" all_ntt_prob="(0.0000,0.0000,0.9853)">
<search_score_summary>
<parameter name="fval" value="3.4148"/>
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
<spectrum_query spectrum="control_001.00204.00204.2" start_scan="204" end_scan="204" precursor_neutral_mass="1108.520067" assumed_charge="2" index="102" retention_time_sec="4320.0">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001157" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.799"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1139.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.19E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7986"/>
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
<spectrum_query spectrum="control_001.00206.00206.3" start_scan="206" end_scan="206" precursor_neutral_mass="1862.893298" assumed_charge="3" index="103" retention_time_sec="4362.4">
<search_result>
<search_hit hit_rank="1" peptide="GQLMDTVEPVSAVGETSK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="1862.893120" massdiff="0.000178" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GQLM[147]DTVEPVSAVGETSK">
<mod_aminoacid_mass position="4" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="1.409"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="422.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.01E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.4086"/>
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
<spectrum_query spectrum="control_001.00208.00208.2" start_scan="208" end_scan="208" precursor_neutral_mass="1412.657878" assumed_charge="2" index="104" retention_time_sec="4404.7">
<search_result>
<search_hit hit_rank="1" peptide="GGTASDVVFEFER" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="13" tot_num_ions="24" calc_neutral_pep_mass="1412.657170" massdiff="0.000708" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.800"/>
<search_score name="deltacn" value="0.426"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1140.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.16E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8530" all_ntt_prob="(0.0000,0.0000,0.8530)">
<search_score_summary>
<parameter name="fval" value="2.8002"/>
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
<spectrum_query spectrum="control_001.00210.00210.2" start_scan="210" end_scan="210" precursor_neutral_mass="1108.517120" assumed_charge="2" index="105" retention_time_sec="4447.1">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="-0.001790" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.228"/>
<search_score name="deltacn" value="0.450"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1268.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.70E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9002" all_ntt_prob="(0.0000,0.0000,0.9002)">
<search_score_summary>
<parameter name="fval" value="3.2276"/>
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
<spectrum_query spectrum="control_001.00212.00212.2" start_scan="212" end_scan="212" precursor_neutral_mass="1367.567810" assumed_charge="2" index="106" retention_time_sec="4489.4">
<search_result>
<search_hit hit_rank="1" peptide="STCLPCESEGTK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1367.569700" massdiff="-0.001890" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="STCLPCESEGTK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.547"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1064.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.36E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5470"/>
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
<spectrum_query spectrum="control_001.00214.00214.2" start_scan="214" end_scan="214" precursor_neutral_mass="1800.754630" assumed_charge="2" index="107" retention_time_sec="4531.8">
<search_result>
<search_hit hit_rank="1" peptide="LWACDYSCSLQEGGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1800.755930" massdiff="-0.001300" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.217"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1265.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.87E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2170"/>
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
<spectrum_query spectrum="control_001.00216.00216.2" start_scan="216" end_scan="216" precursor_neutral_mass="1575.795908" assumed_charge="2" index="108" retention_time_sec="4574.1">
<search_result>
<search_hit hit_rank="1" peptide="GNLSLWPMELTSTK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="1" num_matched_ions="14" tot_num_ions="26" calc_neutral_pep_mass="1575.796660" massdiff="-0.000752" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<search_score name="xcorr" value="3.798"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1139.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.21E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7975"/>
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
<spectrum_query spectrum="control_001.00218.00218.2" start_scan="218" end_scan="218" precursor_neutral_mass="2074.071790" assumed_charge="2" index="109" retention_time_sec="4616.5">
<search_result>
<search_hit hit_rank="1" peptide="LDATSPLLQANSGLEFVGSR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="20" tot_num_ions="38" calc_neutral_pep_mass="2074.069440" massdiff="0.002350" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.846"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1153.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.43E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8455"/>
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
<spectrum_query spectrum="control_001.00220.00220.2" start_scan="220" end_scan="220" precursor_neutral_mass="1072.590674" assumed_charge="2" index="110" retention_time_sec="4658.8">
<search_result>
<search_hit hit_rank="1" peptide="SVVTLQVGDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1072.587650" massdiff="0.003024" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.813"/>
<search_score name="deltacn" value="0.290"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="844.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.27E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.5807" all_ntt_prob="(0.0000,0.0000,0.5807)">
<search_score_summary>
<parameter name="fval" value="1.8132"/>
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
<spectrum_query spectrum="control_001.00222.00222.2" start_scan="222" end_scan="222" precursor_neutral_mass="1279.607352" assumed_charge="2" index="111" retention_time_sec="4701.2">
<search_result>
<search_hit hit_rank="1" peptide="DELTGYVAEQR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="1" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1279.604420" massdiff="0.002932" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<search_score name="xcorr" value="4.272"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1281.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.09E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2721"/>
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
<spectrum_query spectrum="control_001.00224.00224.2" start_scan="224" end_scan="224" precursor_neutral_mass="1587.805206" assumed_charge="2" index="112" retention_time_sec="4743.5">
<search_result>
<search_hit hit_rank="1" peptide="TGPPAPLSWPETAHK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P29657|SIM3_SIMEX" num_tot_proteins="3" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1587.804500" massdiff="0.000706" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1">
<alternative_protein protein="tr|O49673|O49673_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q20441|Q20441_SIMEX" protein_descr="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.882"/>
<search_score name="deltacn" value="0.371"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="864.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.25E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7429" all_ntt_prob="(0.0000,0.0000,0.7429)">
<search_score_summary>
<parameter name="fval" value="1.8816"/>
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
<spectrum_query spectrum="control_001.00226.00226.3" start_scan="226" end_scan="226" precursor_neutral_mass="2109.032760" assumed_charge="3" index="113" retention_time_sec="4785.9">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000820" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.386"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1315.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.08E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3864"/>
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
<spectrum_query spectrum="control_001.00228.00228.2" start_scan="228" end_scan="228" precursor_neutral_mass="2201.955996" assumed_charge="2" index="114" retention_time_sec="4828.2">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.002486" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.215"/>
<search_score name="deltacn" value="0.460"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1264.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.90E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9200" all_ntt_prob="(0.0000,0.0000,0.9200)">
<search_score_summary>
<parameter name="fval" value="3.2152"/>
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
<spectrum_query spectrum="control_001.00230.00230.2" start_scan="230" end_scan="230" precursor_neutral_mass="1108.522176" assumed_charge="2" index="115" retention_time_sec="4870.6">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.003266" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.296"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1288.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.82E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9961" all_ntt_prob="(0.0000,0.0000,0.9961)">
<search_score_summary>
<parameter name="fval" value="3.2962"/>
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
<spectrum_query spectrum="control_001.00232.00232.2" start_scan="232" end_scan="232" precursor_neutral_mass="2109.029544" assumed_charge="2" index="116" retention_time_sec="4912.9">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="-0.002396" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.378"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1313.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.14E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3776"/>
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
<spectrum_query spectrum="control_001.00234.00234.2" start_scan="234" end_scan="234" precursor_neutral_mass="1839.963420" assumed_charge="2" index="117" retention_time_sec="4955.3">
<search_result>
<search_hit hit_rank="1" peptide="TEPLLWVLDEDLLER" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1839.961780" massdiff="0.001640" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.505"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1051.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.72E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5055"/>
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
<spectrum_query spectrum="control_001.00236.00236.3" start_scan="236" end_scan="236" precursor_neutral_mass="1169.622340" assumed_charge="3" index="118" retention_time_sec="4997.6">
<search_result>
<search_hit hit_rank="1" peptide="GQEPMGVLLAR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P94448|SIM20_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1169.622650" massdiff="-0.000310" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1">
<alternative_protein protein="tr|Q66127|Q66127_SIMEX" protein_descr="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="2.880"/>
<search_score name="deltacn" value="0.371"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="864.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.31E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7413" all_ntt_prob="(0.0000,0.0000,0.7413)">
<search_score_summary>
<parameter name="fval" value="1.8801"/>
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
<spectrum_query spectrum="control_001.00238.00238.2" start_scan="238" end_scan="238" precursor_neutral_mass="2275.110800" assumed_charge="2" index="119" retention_time_sec="5040.0">
<search_result>
<search_hit hit_rank="1" peptide="FVQSSLQLEEPADLTWADAR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P11906|SIM15_SIMEX" num_tot_proteins="3" num_matched_ions="20" tot_num_ions="38" calc_neutral_pep_mass="2275.112030" massdiff="-0.001230" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1">
<alternative_protein protein="rev_tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.995"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="598.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.03E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.9950"/>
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
<spectrum_query spectrum="control_001.00240.00240.3" start_scan="240" end_scan="240" precursor_neutral_mass="1108.519324" assumed_charge="3" index="120" retention_time_sec="5082.4">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000414" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.932"/>
<search_score name="deltacn" value="0.497"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1179.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.48E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9945" all_ntt_prob="(0.0000,0.0000,0.9945)">
<search_score_summary>
<parameter name="fval" value="2.9319"/>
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
<spectrum_query spectrum="control_001.00242.00242.2" start_scan="242" end_scan="242" precursor_neutral_mass="856.441753" assumed_charge="2" index="121" retention_time_sec="5124.7">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="0.001493" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.552"/>
<search_score name="deltacn" value="0.404"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1065.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.32E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8071" all_ntt_prob="(0.0000,0.0000,0.8071)">
<search_score_summary>
<parameter name="fval" value="2.5521"/>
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
<spectrum_query spectrum="control_001.00244.00244.2" start_scan="244" end_scan="244" precursor_neutral_mass="2296.098377" assumed_charge="2" index="122" retention_time_sec="5167.1">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="0.001277" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.364"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1309.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.23E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3640"/>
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
<spectrum_query spectrum="control_001.00246.00246.2" start_scan="246" end_scan="246" precursor_neutral_mass="905.423688" assumed_charge="2" index="123" retention_time_sec="5209.4">
<search_result>
<search_hit hit_rank="1" peptide="GTGSTAQER" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="5" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="905.420260" massdiff="0.003428" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P11906|SIM15_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q84756|Q84756_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O70885|O70885_SIMEX" protein_descr="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.938"/>
<search_score name="deltacn" value="0.028"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="581.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.43E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0561" all_ntt_prob="(0.0000,0.0000,0.0561)">
<search_score_summary>
<parameter name="fval" value="0.9384"/>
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
<spectrum_query spectrum="control_001.00248.00248.2" start_scan="248" end_scan="248" precursor_neutral_mass="856.439523" assumed_charge="2" index="124" retention_time_sec="5251.8">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="-0.000737" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.350"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1305.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.33E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3498"/>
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
<spectrum_query spectrum="control_001.00250.00250.2" start_scan="250" end_scan="250" precursor_neutral_mass="1015.508378" assumed_charge="2" index="125" retention_time_sec="5294.1">
<search_result>
<search_hit hit_rank="1" peptide="GHFPSATATK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P39325|SIM16_SIMEX" num_tot_proteins="4" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1015.508670" massdiff="-0.000292" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1">
<alternative_protein protein="rev_tr|Q16879|Q16879_SIMEX" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P21610|SIM19_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|O75794|O75794_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.610"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="483.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.43E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.6101"/>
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
<spectrum_query spectrum="control_001.00252.00252.2" start_scan="252" end_scan="252" precursor_neutral_mass="2021.944996" assumed_charge="2" index="126" retention_time_sec="5336.5">
<search_result>
<search_hit hit_rank="1" peptide="GTPLLALYSDENAEESADK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2021.942900" massdiff="0.002096" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="rev_tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.429"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="428.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.67E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.4292"/>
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
<spectrum_query spectrum="control_001.00254.00254.2" start_scan="254" end_scan="254" precursor_neutral_mass="1399.675670" assumed_charge="2" index="127" retention_time_sec="5378.8">
<search_result>
<search_hit hit_rank="1" peptide="TPEAFLYEQFR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1399.677190" massdiff="-0.001520" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.282"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1284.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.97E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.2821"/>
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
<spectrum_query spectrum="control_001.00256.00256.2" start_scan="256" end_scan="256" precursor_neutral_mass="2333.105665" assumed_charge="2" index="128" retention_time_sec="5421.2">
<search_result>
<search_hit hit_rank="1" peptide="GWVEAEELLDDVSQVTWETK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="20" tot_num_ions="38" calc_neutral_pep_mass="2333.106270" massdiff="-0.000605" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.486"/>
<search_score name="deltacn" value="0.484"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1045.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.93E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9672" all_ntt_prob="(0.0000,0.0000,0.9672)">
<search_score_summary>
<parameter name="fval" value="2.4859"/>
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
<spectrum_query spectrum="control_001.00258.00258.2" start_scan="258" end_scan="258" precursor_neutral_mass="1048.465405" assumed_charge="2" index="129" retention_time_sec="5463.5">
<search_result>
<search_hit hit_rank="1" peptide="GGEGTLGDSEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1048.467250" massdiff="-0.001845" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.335"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1300.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.46E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3348"/>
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
<spectrum_query spectrum="control_001.00260.00260.2" start_scan="260" end_scan="260" precursor_neutral_mass="1757.779481" assumed_charge="2" index="130" retention_time_sec="5505.9">
<search_result>
<search_hit hit_rank="1" peptide="EGVVNGWQNVPDCER" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1757.779100" massdiff="0.000381" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="EGVVNGWQNVPDCER">
<mod_aminoacid_mass position="13" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.308"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1292.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.69E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3084"/>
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
<spectrum_query spectrum="control_001.00262.00262.2" start_scan="262" end_scan="262" precursor_neutral_mass="2109.034328" assumed_charge="2" index="131" retention_time_sec="5548.2">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002388" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.112"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1233.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.26E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1116"/>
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
<spectrum_query spectrum="control_001.00264.00264.3" start_scan="264" end_scan="264" precursor_neutral_mass="2194.931332" assumed_charge="3" index="132" retention_time_sec="5590.6">
<search_result>
<search_hit hit_rank="1" peptide="EDEPELLYTAEEEQQGCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="18" tot_num_ions="34" calc_neutral_pep_mass="2194.932420" massdiff="-0.001088" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.850"/>
<search_score name="deltacn" value="0.495"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1154.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.37E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9902" all_ntt_prob="(0.0000,0.0000,0.9902)">
<search_score_summary>
<parameter name="fval" value="2.8498"/>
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
<spectrum_query spectrum="control_001.00266.00266.2" start_scan="266" end_scan="266" precursor_neutral_mass="2296.096969" assumed_charge="2" index="133" retention_time_sec="5632.9">
<search_result>
<search_hit hit_rank="1" peptide="DYEAVPQAVPAAELSHLDTDR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P75995|SIM8_SIMEX" num_tot_proteins="2" num_matched_ions="21" tot_num_ions="40" calc_neutral_pep_mass="2296.097100" massdiff="-0.000131" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1">
<alternative_protein protein="sp|P63181|SIM9_SIMEX" protein_descr="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.861"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1158.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.23E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8607"/>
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
<spectrum_query spectrum="control_001.00268.00268.2" start_scan="268" end_scan="268" precursor_neutral_mass="2109.034795" assumed_charge="2" index="134" retention_time_sec="5675.3">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002855" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.690"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1106.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.97E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9979" all_ntt_prob="(0.0000,0.0000,0.9979)">
<search_score_summary>
<parameter name="fval" value="2.6895"/>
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
<spectrum_query spectrum="control_001.00270.00270.2" start_scan="270" end_scan="270" precursor_neutral_mass="1416.751346" assumed_charge="2" index="135" retention_time_sec="5717.6">
<search_result>
<search_hit hit_rank="1" peptide="TTTPLVLEWTEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1416.750020" massdiff="0.001326" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.567"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1070.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.21E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5674"/>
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
<spectrum_query spectrum="control_001.00272.00272.3" start_scan="272" end_scan="272" precursor_neutral_mass="1839.958652" assumed_charge="3" index="136" retention_time_sec="5760.0">
<search_result>
<search_hit hit_rank="1" peptide="ELLDEDLVWLLPETR" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1839.961780" massdiff="-0.003128" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="rev_tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.234"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="370.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.21E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.2342"/>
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
<spectrum_query spectrum="control_001.00274.00274.2" start_scan="274" end_scan="274" precursor_neutral_mass="2420.144860" assumed_charge="2" index="137" retention_time_sec="5802.4">
<search_result>
<search_hit hit_rank="1" peptide="LQYVASWPDLSSCDGPNSVLGR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P51711|SIM10_SIMEX" num_tot_proteins="1" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2420.143020" massdiff="0.001840" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1">
<modification_info modified_peptide="LQYVASWPDLSSCDGPNSVLGR">
<mod_aminoacid_mass position="13" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.360"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1308.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.26E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3603"/>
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
<spectrum_query spectrum="control_001.00276.00276.3" start_scan="276" end_scan="276" precursor_neutral_mass="2201.953939" assumed_charge="3" index="138" retention_time_sec="5844.7">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.000429" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="4.427"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1328.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.55E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="3.4273"/>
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
<spectrum_query spectrum="control_001.00278.00278.2" start_scan="278" end_scan="278" precursor_neutral_mass="2109.033009" assumed_charge="2" index="139" retention_time_sec="5887.1">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.001069" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.831"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1149.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.64E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8311"/>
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
<spectrum_query spectrum="control_001.00280.00280.2" start_scan="280" end_scan="280" precursor_neutral_mass="1104.543539" assumed_charge="2" index="140" retention_time_sec="5929.4">
<search_result>
<search_hit hit_rank="1" peptide="GPQDAYLVDK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1104.545110" massdiff="-0.001571" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.456"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1336.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.24E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4562"/>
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
<spectrum_query spectrum="control_001.00282.00282.2" start_scan="282" end_scan="282" precursor_neutral_mass="1048.469527" assumed_charge="2" index="141" retention_time_sec="5971.8">
<search_result>
<search_hit hit_rank="1" peptide="GGEGTLGDSEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="11" tot_num_ions="20" calc_neutral_pep_mass="1048.467250" massdiff="0.002277" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.930"/>
<search_score name="deltacn" value="0.479"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1179.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.50E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9589" all_ntt_prob="(0.0000,0.0000,0.9589)">
<search_score_summary>
<parameter name="fval" value="2.9301"/>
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
<spectrum_query spectrum="control_001.00284.00284.3" start_scan="284" end_scan="284" precursor_neutral_mass="1056.556457" assumed_charge="3" index="142" retention_time_sec="6014.1">
<search_result>
<search_hit hit_rank="1" peptide="AGLTQDTPVR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P34087|SIM4_SIMEX" num_tot_proteins="2" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1056.556350" massdiff="0.000107" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1">
<alternative_protein protein="tr|O49575|O49575_SIMEX" protein_descr="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.533"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1060.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.47E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5334"/>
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
<spectrum_query spectrum="control_001.00286.00286.2" start_scan="286" end_scan="286" precursor_neutral_mass="856.442725" assumed_charge="2" index="143" retention_time_sec="6056.5">
<search_result>
<search_hit hit_rank="1" peptide="TANADPLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="856.440260" massdiff="0.002465" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.702"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1110.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.56E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.7020"/>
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
<spectrum_query spectrum="control_001.00288.00288.2" start_scan="288" end_scan="288" precursor_neutral_mass="1911.931469" assumed_charge="2" index="144" retention_time_sec="6098.8">
<search_result>
<search_hit hit_rank="1" peptide="LHQDEAETPFQQTLQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1911.932630" massdiff="-0.001161" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.516"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1054.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.62E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9999" all_ntt_prob="(0.0000,0.0000,0.9999)">
<search_score_summary>
<parameter name="fval" value="2.5163"/>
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
<spectrum_query spectrum="control_001.00290.00290.3" start_scan="290" end_scan="290" precursor_neutral_mass="2109.031962" assumed_charge="3" index="145" retention_time_sec="6141.2">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.000022" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.457"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1337.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="7.19E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9953" all_ntt_prob="(0.0000,0.0000,0.9953)">
<search_score_summary>
<parameter name="fval" value="3.4572"/>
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
<spectrum_query spectrum="control_001.00292.00292.2" start_scan="292" end_scan="292" precursor_neutral_mass="1049.415471" assumed_charge="2" index="146" retention_time_sec="6183.5">
<search_result>
<search_hit hit_rank="1" peptide="EEGSQDEEK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="4" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1049.414890" massdiff="0.000581" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.320"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1296.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.59E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3199"/>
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
<spectrum_query spectrum="control_001.00294.00294.3" start_scan="294" end_scan="294" precursor_neutral_mass="1911.932047" assumed_charge="3" index="147" retention_time_sec="6225.9">
<search_result>
<search_hit hit_rank="1" peptide="LHQDEAETPFQQTLQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1911.932630" massdiff="-0.000583" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.922"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1176.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.56E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9998" all_ntt_prob="(0.0000,0.0000,0.9998)">
<search_score_summary>
<parameter name="fval" value="2.9222"/>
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
<spectrum_query spectrum="control_001.00296.00296.2" start_scan="296" end_scan="296" precursor_neutral_mass="2396.079154" assumed_charge="2" index="148" retention_time_sec="6268.2">
<search_result>
<search_hit hit_rank="1" peptide="TGTPMFLCEDLGGWHGSLSTSK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="1" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2396.077640" massdiff="0.001514" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<modification_info modified_peptide="TGTPM[147]FLCEDLGGWHGSLSTSK">
<mod_aminoacid_mass position="5" mass="147.035400"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="2.708"/>
<search_score name="deltacn" value="0.197"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="812.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.70E-04"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.3947" all_ntt_prob="(0.0000,0.0000,0.3947)">
<search_score_summary>
<parameter name="fval" value="1.7079"/>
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
<spectrum_query spectrum="control_001.00298.00298.2" start_scan="298" end_scan="298" precursor_neutral_mass="1832.888958" assumed_charge="2" index="149" retention_time_sec="6310.6">
<search_result>
<search_hit hit_rank="1" peptide="SMSMSSVSLLEFSVSVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P39325|SIM16_SIMEX" num_tot_proteins="4" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="1832.889970" massdiff="-0.001012" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1">
<alternative_protein protein="tr|Q16879|Q16879_SIMEX" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P21610|SIM19_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|O75794|O75794_SIMEX" protein_descr="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="SM[147]SMSSVSLLEFSVSVK">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="1.329"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="398.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.75E-01"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.3293"/>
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
<spectrum_query spectrum="control_001.00300.00300.2" start_scan="300" end_scan="300" precursor_neutral_mass="2316.219483" assumed_charge="2" index="150" retention_time_sec="6352.9">
<search_result>
<search_hit hit_rank="1" peptide="TLGLALGELGVESESWLSQLSK" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P39325|SIM16_SIMEX" num_tot_proteins="1" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2316.221240" massdiff="-0.001757" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1">
<search_score name="xcorr" value="1.781"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="534.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.53E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.7807"/>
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
<spectrum_query spectrum="control_001.00302.00302.2" start_scan="302" end_scan="302" precursor_neutral_mass="1352.693058" assumed_charge="2" index="151" retention_time_sec="6395.3">
<search_result>
<search_hit hit_rank="1" peptide="STGLEYLSQSLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P43717|SIM13_SIMEX" num_tot_proteins="4" num_matched_ions="12" tot_num_ions="22" calc_neutral_pep_mass="1352.693580" massdiff="-0.000522" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q40226|Q40226_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.371"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1311.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.18E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9995" all_ntt_prob="(0.0000,0.0000,0.9995)">
<search_score_summary>
<parameter name="fval" value="3.3710"/>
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
<spectrum_query spectrum="control_001.00304.00304.2" start_scan="304" end_scan="304" precursor_neutral_mass="1108.519975" assumed_charge="2" index="152" retention_time_sec="6437.6">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001065" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.117"/>
<search_score name="deltacn" value="0.386"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="935.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.62E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.7716" all_ntt_prob="(0.0000,0.0000,0.7716)">
<search_score_summary>
<parameter name="fval" value="2.1166"/>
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
<spectrum_query spectrum="control_001.00306.00306.2" start_scan="306" end_scan="306" precursor_neutral_mass="1108.520646" assumed_charge="2" index="153" retention_time_sec="6480.0">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.001736" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.145"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1243.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.34E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.1451"/>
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
<spectrum_query spectrum="control_001.00308.00308.2" start_scan="308" end_scan="308" precursor_neutral_mass="2204.138382" assumed_charge="2" index="154" retention_time_sec="6522.4">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.001922" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.438"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1331.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.05E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.4377"/>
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
<spectrum_query spectrum="control_001.00310.00310.3" start_scan="310" end_scan="310" precursor_neutral_mass="1070.478153" assumed_charge="3" index="155" retention_time_sec="6564.7">
<search_result>
<search_hit hit_rank="1" peptide="VASTQYSCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P15317|SIM12_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1070.481490" massdiff="-0.003337" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1">
<alternative_protein protein="tr|O92905|O92905_SIMEX" protein_descr="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="VASTQYSCR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="2.966"/>
<search_score name="deltacn" value="0.243"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="889.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.85E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.4856" all_ntt_prob="(0.0000,0.0000,0.4856)">
<search_score_summary>
<parameter name="fval" value="1.9656"/>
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
<spectrum_query spectrum="control_001.00312.00312.2" start_scan="312" end_scan="312" precursor_neutral_mass="2204.133993" assumed_charge="2" index="156" retention_time_sec="6607.1">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="-0.002467" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.549"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1064.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.34E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.5487"/>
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
<spectrum_query spectrum="control_001.00314.00314.2" start_scan="314" end_scan="314" precursor_neutral_mass="2201.951990" assumed_charge="2" index="157" retention_time_sec="6649.4">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="-0.001520" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.818"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1145.4"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.85E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.8179"/>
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
<spectrum_query spectrum="control_001.00316.00316.2" start_scan="316" end_scan="316" precursor_neutral_mass="1002.458580" assumed_charge="2" index="158" retention_time_sec="6691.8">
<search_result>
<search_hit hit_rank="1" peptide="GPWQEQMK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1002.459290" massdiff="-0.000710" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.967"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1190.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.21E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="2.9667"/>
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
<spectrum_query spectrum="control_001.00318.00318.2" start_scan="318" end_scan="318" precursor_neutral_mass="2109.034267" assumed_charge="2" index="159" retention_time_sec="6734.1">
<search_result>
<search_hit hit_rank="1" peptide="SPFELVWNWEYSQGVLR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="17" tot_num_ions="32" calc_neutral_pep_mass="2109.031940" massdiff="0.002327" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="4.303"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1291.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.74E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9958" all_ntt_prob="(0.0000,0.0000,0.9958)">
<search_score_summary>
<parameter name="fval" value="3.3035"/>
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
<spectrum_query spectrum="control_001.00320.00320.2" start_scan="320" end_scan="320" precursor_neutral_mass="1717.852257" assumed_charge="2" index="160" retention_time_sec="6776.5">
<search_result>
<search_hit hit_rank="1" peptide="DTASLVLLEEASEWR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="15" tot_num_ions="28" calc_neutral_pep_mass="1717.852240" massdiff="0.000017" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.602"/>
<search_score name="deltacn" value="0.422"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1080.6"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="9.89E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8439" all_ntt_prob="(0.0000,0.0000,0.8439)">
<search_score_summary>
<parameter name="fval" value="2.6019"/>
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
<spectrum_query spectrum="control_001.00322.00322.2" start_scan="322" end_scan="322" precursor_neutral_mass="2369.186785" assumed_charge="2" index="161" retention_time_sec="6818.8">
<search_result>
<search_hit hit_rank="1" peptide="VQLDGPSVNQGEQWSADLLSVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="22" tot_num_ions="42" calc_neutral_pep_mass="2369.186260" massdiff="0.000525" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.031"/>
<search_score name="deltacn" value="0.498"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1209.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="8.36E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9961" all_ntt_prob="(0.0000,0.0000,0.9961)">
<search_score_summary>
<parameter name="fval" value="3.0311"/>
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
<spectrum_query spectrum="control_001.00324.00324.2" start_scan="324" end_scan="324" precursor_neutral_mass="1915.766335" assumed_charge="2" index="162" retention_time_sec="6861.2">
<search_result>
<search_hit hit_rank="1" peptide="EACTENAPNAMYWGMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="16" tot_num_ions="30" calc_neutral_pep_mass="1915.765120" massdiff="0.001215" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="EACTENAPNAM[147]YWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="11" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="4.173"/>
<search_score name="deltacn" value="0.493"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1251.9"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="3.70E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9856" all_ntt_prob="(0.0000,0.0000,0.9856)">
<search_score_summary>
<parameter name="fval" value="3.1729"/>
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
<spectrum_query spectrum="control_001.00326.00326.3" start_scan="326" end_scan="326" precursor_neutral_mass="1070.551705" assumed_charge="3" index="163" retention_time_sec="6903.5">
<search_result>
<search_hit hit_rank="1" peptide="VAGHFQEVGK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21601|SIM5_SIMEX" num_tot_proteins="5" num_matched_ions="10" tot_num_ions="18" calc_neutral_pep_mass="1070.550860" massdiff="0.000845" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1">
<alternative_protein protein="tr|O56088|O56088_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q96851|Q96851_SIMEX" protein_descr="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="sp|P60507|SIM7_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="3.673"/>
<search_score name="deltacn" value="0.450"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1102.0"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="6.56E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9002" all_ntt_prob="(0.0000,0.0000,0.9002)">
<search_score_summary>
<parameter name="fval" value="2.6732"/>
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
<spectrum_query spectrum="control_001.00328.00328.2" start_scan="328" end_scan="328" precursor_neutral_mass="2204.138115" assumed_charge="2" index="164" retention_time_sec="6945.9">
<search_result>
<search_hit hit_rank="1" peptide="ELHALETLVTVTEYSSWVK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2204.136460" massdiff="0.001655" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.751"/>
<search_score name="deltacn" value="0.499"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1125.2"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="4.20E-07"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9989" all_ntt_prob="(0.0000,0.0000,0.9989)">
<search_score_summary>
<parameter name="fval" value="2.7506"/>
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
<spectrum_query spectrum="control_001.00330.00330.2" start_scan="330" end_scan="330" precursor_neutral_mass="945.533433" assumed_charge="2" index="165" retention_time_sec="6988.2">
<search_result>
<search_hit hit_rank="1" peptide="LLNALMQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="945.531720" massdiff="0.001713" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="LLNALM[147]QK">
<mod_aminoacid_mass position="6" mass="147.035400"/>
</modification_info>
<search_score name="xcorr" value="4.376"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1312.7"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.15E-08"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="1.0000" all_ntt_prob="(0.0000,0.0000,1.0000)">
<search_score_summary>
<parameter name="fval" value="3.3758"/>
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
<spectrum_query spectrum="control_001.00332.00332.2" start_scan="332" end_scan="332" precursor_neutral_mass="2201.954651" assumed_charge="2" index="166" retention_time_sec="7030.6">
<search_result>
<search_hit hit_rank="1" peptide="VWDESTELGSYSTQSPTCR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="2201.953510" massdiff="0.001141" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.511"/>
<search_score name="deltacn" value="0.484"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1053.3"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.67E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9676" all_ntt_prob="(0.0000,0.0000,0.9676)">
<search_score_summary>
<parameter name="fval" value="2.5109"/>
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
<spectrum_query spectrum="control_001.00334.00334.2" start_scan="334" end_scan="334" precursor_neutral_mass="1108.519399" assumed_charge="2" index="167" retention_time_sec="7072.9">
<search_result>
<search_hit hit_rank="1" peptide="EYWDLQQK" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P21841|SIM1_SIMEX" num_tot_proteins="1" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="1108.518910" massdiff="0.000489" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1">
<search_score name="xcorr" value="3.192"/>
<search_score name="deltacn" value="0.280"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="957.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="1.05E-05"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.5607" all_ntt_prob="(0.0000,0.0000,0.5607)">
<search_score_summary>
<parameter name="fval" value="2.1917"/>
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
<spectrum_query spectrum="control_001.00336.00336.2" start_scan="336" end_scan="336" precursor_neutral_mass="1099.477900" assumed_charge="2" index="168" retention_time_sec="7115.3">
<search_result>
<search_hit hit_rank="1" peptide="GAYCETFPR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P60507|SIM7_SIMEX" num_tot_proteins="2" num_matched_ions="9" tot_num_ions="16" calc_neutral_pep_mass="1099.475660" massdiff="0.002240" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1">
<alternative_protein protein="tr|Q60842|Q60842_SIMEX" protein_descr="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<modification_info modified_peptide="GAYCETFPR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
<search_score name="xcorr" value="3.318"/>
<search_score name="deltacn" value="0.449"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="995.5"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.06E-06"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.8979" all_ntt_prob="(0.0000,0.0000,0.8979)">
<search_score_summary>
<parameter name="fval" value="2.3182"/>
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
<spectrum_query spectrum="control_001.00338.00338.2" start_scan="338" end_scan="338" precursor_neutral_mass="1966.907774" assumed_charge="2" index="169" retention_time_sec="7157.6">
<search_result>
<search_hit hit_rank="1" peptide="AVLFSGAGSVEDGQSEQMR" peptide_prev_aa="K" peptide_next_aa="A" protein="sp|P71861|SIM6_SIMEX" num_tot_proteins="2" num_matched_ions="19" tot_num_ions="36" calc_neutral_pep_mass="1966.905420" massdiff="0.002354" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1">
<alternative_protein protein="tr|O80855|O80855_SIMEX" protein_descr="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="4.489"/>
<search_score name="deltacn" value="0.500"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="1346.8"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="5.98E-09"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.9997" all_ntt_prob="(0.0000,0.0000,0.9997)">
<search_score_summary>
<parameter name="fval" value="3.4894"/>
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
<spectrum_query spectrum="control_001.00340.00340.2" start_scan="340" end_scan="340" precursor_neutral_mass="921.460164" assumed_charge="2" index="170" retention_time_sec="7200.0">
<search_result>
<search_hit hit_rank="1" peptide="LSTSVMER" peptide_prev_aa="K" peptide_next_aa="A" protein="rev_sp|P43717|SIM13_SIMEX" num_tot_proteins="3" num_matched_ions="8" tot_num_ions="14" calc_neutral_pep_mass="921.458960" massdiff="0.001204" num_tol_term="2" num_missed_cleavages="0" num_matched_peptides="412" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1">
<alternative_protein protein="rev_tr|O15377|O15377_SIMEX" protein_descr="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<alternative_protein protein="rev_sp|P77234|SIM14_SIMEX" protein_descr="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1" num_tol_term="2" peptide_prev_aa="K" peptide_next_aa="A"/>
<search_score name="xcorr" value="1.854"/>
<search_score name="deltacn" value="0.025"/>
<search_score name="deltacnstar" value="0.000"/>
<search_score name="spscore" value="556.1"/>
<search_score name="sprank" value="1"/>
<search_score name="expect" value="2.32E-02"/>
<analysis_result analysis="peptideprophet">
<peptideprophet_result probability="0.0500" all_ntt_prob="(0.0000,0.0000,0.0500)">
<search_score_summary>
<parameter name="fval" value="0.8537"/>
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
