<?xml version="1.0" encoding="UTF-8"?>
<protein_summary xmlns="http://regis-web.systemsbiology.net/protXML" summary_xml="/data/interact-treated_002.prot.xml">
<protein_summary_header reference_database="/data/proteins.fasta" residue_substitution_list="I -> L" source_files="/data/interact-treated_002.pep.xml" source_files_alt="/data/interact-treated_002.pep.xml" min_peptide_probability="0.20" min_peptide_weight="0.50" num_predicted_correct_prots="0" num_input_1_spectra="0" num_input_2_spectra="0" num_input_3_spectra="0" num_input_4_spectra="0" num_input_5_spectra="0" initial_min_peptide_prob="0.05" total_no_spectrum_ids="142" sample_enzyme="trypsin">
<program_details analysis="proteinprophet" time="2020-01-01T00:00:00" version="simulated">
<proteinprophet_details occam_flag="Y" groups_flag="Y" degen_flag="Y" nsp_flag="Y" initial_peptide_wt_iters="1" nsp_distribution_iters="1" final_peptide_wt_iters="2" run_options="XML"/>
</program_details>
</protein_summary_header>
<dataset_derivation generation_no="0"/>
<protein_group group_number="1" probability="1.0000">
<protein protein_name="sp|P34087|SIM4_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="AEAVATNEENVQVTLLGK+AGLTQDTPVR+GACGMVYVQNSPYASWSPLSR+GGSAPVGQAVAQR+GNLSLWPMELTSTK+GTLSLAQAQDQSVNECVQDELR+TTTPLVLEWTEK+VDPDFDWK+VNSSLGSSTCTDEFELK+VQDQQFGDTPR+VSMAPLVNR" group_sibling_id="a" total_number_peptides="21">
<parameter name="prot_length" value="728"/>
<annotation protein_description="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1"/>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="AGLTQDTPVR" charge="2" initial_probability="0.9972" nsp_adjusted_probability="0.9972" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1056.5564">
</peptide>
<peptide peptide_sequence="GACGMVYVQNSPYASWSPLSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2345.0569">
<modification_info modified_peptide="GACGM[147]VYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="5" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GGSAPVGQAVAQR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1196.6261">
</peptide>
<peptide peptide_sequence="GGSAPVGQAVAQR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1196.6261">
</peptide>
<peptide peptide_sequence="GNLSLWPMELTSTK" charge="2" initial_probability="0.9849" nsp_adjusted_probability="0.9849" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1575.7967">
</peptide>
<peptide peptide_sequence="GTLSLAQAQDQSVNECVQDELR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="2460.1551">
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GTLSLAQAQDQSVNECVQDELR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2460.1551">
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TTTPLVLEWTEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1416.7500">
</peptide>
<peptide peptide_sequence="VDPDFDWK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="5" is_contributing_evidence="Y" calc_neutral_pep_mass="1020.4552">
</peptide>
<peptide peptide_sequence="VNSSLGSSTCTDEFELK" charge="2" initial_probability="0.9947" nsp_adjusted_probability="0.9947" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1872.8411">
<modification_info modified_peptide="VNSSLGSSTCTDEFELK">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1289.6000">
</peptide>
<peptide peptide_sequence="VSMAPLVNR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1001.5328">
<modification_info modified_peptide="VSM[147]APLVNR">
<mod_aminoacid_mass position="3" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
<protein protein_name="tr|O49575|O49575_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="AEAVATNEENVQVTLLGK+AGLTQDTPVR+GACGMVYVQNSPYASWSPLSR+GGSAPVGQAVAQR+GTLSLAQAQDQSVNECVQDELR+TTTPLVLEWTEK+VNSSLGSSTCTDEFELK+VQDQQFGDTPR" group_sibling_id="b" total_number_peptides="14">
<parameter name="prot_length" value="693"/>
<annotation protein_description="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1"/>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="AGLTQDTPVR" charge="2" initial_probability="0.9972" nsp_adjusted_probability="0.9972" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1056.5564">
</peptide>
<peptide peptide_sequence="GACGMVYVQNSPYASWSPLSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2345.0569">
<modification_info modified_peptide="GACGM[147]VYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="5" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GGSAPVGQAVAQR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1196.6261">
</peptide>
<peptide peptide_sequence="GGSAPVGQAVAQR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1196.6261">
</peptide>
<peptide peptide_sequence="GTLSLAQAQDQSVNECVQDELR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="2460.1551">
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GTLSLAQAQDQSVNECVQDELR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="2460.1551">
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TTTPLVLEWTEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1416.7500">
</peptide>
<peptide peptide_sequence="VNSSLGSSTCTDEFELK" charge="2" initial_probability="0.9947" nsp_adjusted_probability="0.9947" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1872.8411">
<modification_info modified_peptide="VNSSLGSSTCTDEFELK">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1289.6000">
</peptide>
</protein>
</protein_group>
<protein_group group_number="2" probability="1.0000">
<protein protein_name="sp|P21841|SIM1_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="DFQNDETVNR+DTASLVLLEEASEWR+ELHALETLVTVTEYSSWVK+EYWDLQQK+GPWQEQMK+SPFELVWNWEYSQGVLR+TANADPLR+TGADPWGVPVPMYEQYGVR+TLVLLLYK+VWDESTELGSYSTQSPTCR" group_sibling_id="a" total_number_peptides="64">
<parameter name="prot_length" value="163"/>
<annotation protein_description="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1"/>
<peptide peptide_sequence="DFQNDETVNR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1236.5371">
</peptide>
<peptide peptide_sequence="DTASLVLLEEASEWR" charge="2" initial_probability="0.9973" nsp_adjusted_probability="0.9973" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1717.8522">
</peptide>
<peptide peptide_sequence="DTASLVLLEEASEWR" charge="3" initial_probability="0.9236" nsp_adjusted_probability="0.9236" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1717.8522">
</peptide>
<peptide peptide_sequence="ELHALETLVTVTEYSSWVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="6" is_contributing_evidence="Y" calc_neutral_pep_mass="2204.1365">
</peptide>
<peptide peptide_sequence="ELHALETLVTVTEYSSWVK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2204.1365">
</peptide>
<peptide peptide_sequence="EYWDLQQK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="14" is_contributing_evidence="Y" calc_neutral_pep_mass="1108.5189">
</peptide>
<peptide peptide_sequence="EYWDLQQK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="7" is_contributing_evidence="Y" calc_neutral_pep_mass="1108.5189">
</peptide>
<peptide peptide_sequence="GPWQEQMK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="Y" calc_neutral_pep_mass="1002.4593">
</peptide>
<peptide peptide_sequence="SPFELVWNWEYSQGVLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="8" is_contributing_evidence="Y" calc_neutral_pep_mass="2109.0319">
</peptide>
<peptide peptide_sequence="SPFELVWNWEYSQGVLR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="8" is_contributing_evidence="Y" calc_neutral_pep_mass="2109.0319">
</peptide>
<peptide peptide_sequence="TANADPLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="856.4403">
</peptide>
<peptide peptide_sequence="TANADPLR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="856.4403">
</peptide>
<peptide peptide_sequence="TGADPWGVPVPMYEQYGVR" charge="3" initial_probability="0.9240" nsp_adjusted_probability="0.9240" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2120.9989">
</peptide>
<peptide peptide_sequence="TLVLLLYK" charge="2" initial_probability="0.9949" nsp_adjusted_probability="0.9949" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="961.6212">
</peptide>
<peptide peptide_sequence="VWDESTELGSYSTQSPTCR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2201.9535">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="3" probability="1.0000">
<protein protein_name="sp|P75995|SIM8_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="DVSLGLAGNVDEGEPTTLFLR+DYEAVPQAVPAAELSHLDTDR+ELSVMFYWTCVR+GLTGTDHDMAGVVQVR+GSFGHTGAEALVMR+TWVEDHVVEESENDK+VAPQCADEDPK" group_sibling_id="a" total_number_peptides="13">
<parameter name="prot_length" value="315"/>
<annotation protein_description="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1"/>
<indistinguishable_protein protein_name="sp|P63181|SIM9_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="DVSLGLAGNVDEGEPTTLFLR" charge="2" initial_probability="0.9946" nsp_adjusted_probability="0.9946" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2202.1168">
</peptide>
<peptide peptide_sequence="DYEAVPQAVPAAELSHLDTDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="2296.0971">
</peptide>
<peptide peptide_sequence="DYEAVPQAVPAAELSHLDTDR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2296.0971">
</peptide>
<peptide peptide_sequence="ELSVMFYWTCVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1589.7370">
<modification_info modified_peptide="ELSVMFYWTCVR">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GLTGTDHDMAGVVQVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1670.8046">
<modification_info modified_peptide="GLTGTDHDM[147]AGVVQVR">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GLTGTDHDMAGVVQVR" charge="3" initial_probability="0.9872" nsp_adjusted_probability="0.9872" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1670.8046">
<modification_info modified_peptide="GLTGTDHDM[147]AGVVQVR">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GSFGHTGAEALVMR" charge="2" initial_probability="0.9088" nsp_adjusted_probability="0.9088" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1431.6929">
</peptide>
<peptide peptide_sequence="TWVEDHVVEESENDK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1814.7958">
</peptide>
<peptide peptide_sequence="VAPQCADEDPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1228.5394">
<modification_info modified_peptide="VAPQCADEDPK">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="4" probability="1.0000">
<protein protein_name="sp|P71861|SIM6_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="AGNQLTMADTTYHLGDGDCFK+AVLFSGAGSVEDGQSEQMR+EGWLSGGK+GQEQDGEAER+LLAQCSDVGTPR+SVMSECAGVYVTLHLTPTLTK+TLVLHPASFSGGSEGGMWR" group_sibling_id="a" total_number_peptides="7">
<parameter name="prot_length" value="853"/>
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
<indistinguishable_protein protein_name="tr|O80855|O80855_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="AGNQLTMADTTYHLGDGDCFK" charge="3" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2313.9994">
<modification_info modified_peptide="AGNQLTMADTTYHLGDGDCFK">
<mod_aminoacid_mass position="19" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="AVLFSGAGSVEDGQSEQMR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1966.9054">
</peptide>
<peptide peptide_sequence="EGWLSGGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="832.4079">
</peptide>
<peptide peptide_sequence="GQEQDGEAER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1117.4636">
</peptide>
<peptide peptide_sequence="LLAQCSDVGTPR" charge="3" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1315.6554">
<modification_info modified_peptide="LLAQCSDVGTPR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SVMSECAGVYVTLHLTPTLTK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2306.1650">
<modification_info modified_peptide="SVMSECAGVYVTLHLTPTLTK">
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TLVLHPASFSGGSEGGMWR" charge="2" initial_probability="0.9995" nsp_adjusted_probability="0.9995" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1987.9574">
</peptide>
</protein>
<protein protein_name="sp|P11906|SIM15_SIMEX" n_indistinguishable_proteins="3" probability="0.0000" unique_stripped_peptides="AGNQLTMADTTYHLGDGDCFK+EGWLSGGK+GQEQDGEAER+LLAQCSDVGTPR+TLVLHPASFSGGSEGGMWR" group_sibling_id="b" total_number_peptides="5">
<parameter name="prot_length" value="854"/>
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
<indistinguishable_protein protein_name="tr|Q84756|Q84756_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|O70885|O70885_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="AGNQLTMADTTYHLGDGDCFK" charge="3" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2313.9994">
<modification_info modified_peptide="AGNQLTMADTTYHLGDGDCFK">
<mod_aminoacid_mass position="19" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EGWLSGGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="832.4079">
</peptide>
<peptide peptide_sequence="GQEQDGEAER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1117.4636">
</peptide>
<peptide peptide_sequence="LLAQCSDVGTPR" charge="3" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1315.6554">
<modification_info modified_peptide="LLAQCSDVGTPR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TLVLHPASFSGGSEGGMWR" charge="2" initial_probability="0.9995" nsp_adjusted_probability="0.9995" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1987.9574">
</peptide>
</protein>
</protein_group>
<protein_group group_number="5" probability="1.0000">
<protein protein_name="sp|P15317|SIM12_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="ELEASSALTASQQPLLGR+GALLDLCDVASYAAAPDR+GPQDAYLVDK+GPQSVPCTMVQGGR+GSLEDLLGR+LVFLDYAMLASASPER+TLLFSYETEDEFGEEPVFASR" group_sibling_id="a" total_number_peptides="13">
<parameter name="prot_length" value="1117"/>
<annotation protein_description="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1"/>
<indistinguishable_protein protein_name="tr|O92905|O92905_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="ELEASSALTASQQPLLGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1869.9796">
</peptide>
<peptide peptide_sequence="GALLDLCDVASYAAAPDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1876.8989">
<modification_info modified_peptide="GALLDLCDVASYAAAPDR">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="5" is_contributing_evidence="Y" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="GPQSVPCTMVQGGR" charge="2" initial_probability="0.9273" nsp_adjusted_probability="0.9273" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1472.6864">
<modification_info modified_peptide="GPQSVPCTMVQGGR">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GSLEDLLGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="958.5083">
</peptide>
<peptide peptide_sequence="LVFLDYAMLASASPER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1781.9022">
</peptide>
<peptide peptide_sequence="TLLFSYETEDEFGEEPVFASR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2465.1274">
</peptide>
</protein>
</protein_group>
<protein_group group_number="6" probability="1.0000">
<protein protein_name="sp|P51711|SIM10_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="ADVYTEGLHTVR+GLMWEVFSGVPLYTHR+GQGLSVNASVQR+LPNTAVLEWQLGPSWR+LYDQEAGSQAPFQGTPNDWR+STTETVPGTPLPSPSEK" group_sibling_id="a" total_number_peptides="7">
<parameter name="prot_length" value="406"/>
<annotation protein_description="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1"/>
<peptide peptide_sequence="ADVYTEGLHTVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1359.6783">
</peptide>
<peptide peptide_sequence="GLMWEVFSGVPLYTHR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1890.9450">
</peptide>
<peptide peptide_sequence="GQGLSVNASVQR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1214.6367">
</peptide>
<peptide peptide_sequence="LPNTAVLEWQLGPSWR" charge="2" initial_probability="0.8181" nsp_adjusted_probability="0.8181" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1865.9788">
</peptide>
<peptide peptide_sequence="LYDQEAGSQAPFQGTPNDWR" charge="2" initial_probability="0.9987" nsp_adjusted_probability="0.9987" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2279.0243">
</peptide>
<peptide peptide_sequence="STTETVPGTPLPSPSEK" charge="3" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1726.8625">
</peptide>
</protein>
</protein_group>
<protein_group group_number="7" probability="1.0000">
<protein protein_name="sp|P29657|SIM3_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="DVECATSQYYK+LWACDYSCSLQEGGR+VEAYFGGENLVASK+VPQEDLFQAGEWMFVQVK+VTQMTLWEMR" group_sibling_id="a" total_number_peptides="6">
<parameter name="prot_length" value="349"/>
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
<indistinguishable_protein protein_name="tr|Q20441|Q20441_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="DVECATSQYYK" charge="2" initial_probability="0.8596" nsp_adjusted_probability="0.8596" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1362.5762">
<modification_info modified_peptide="DVECATSQYYK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LWACDYSCSLQEGGR" charge="3" initial_probability="0.8465" nsp_adjusted_probability="0.8465" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1800.7559">
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VEAYFGGENLVASK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1482.7354">
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="0.9280" nsp_adjusted_probability="0.9280" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2150.0506">
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2166.0455">
<modification_info modified_peptide="VPQEDLFQAGEWM[147]FVQVK">
<mod_aminoacid_mass position="13" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VTQMTLWEMR" charge="2" initial_probability="0.7032" nsp_adjusted_probability="0.7032" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1293.6210">
</peptide>
</protein>
<protein protein_name="tr|O49673|O49673_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="DVECATSQYYK+LWACDYSCSLQEGGR+VPQEDLFQAGEWMFVQVK" group_sibling_id="b" total_number_peptides="4">
<parameter name="prot_length" value="323"/>
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
<peptide peptide_sequence="DVECATSQYYK" charge="2" initial_probability="0.8596" nsp_adjusted_probability="0.8596" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1362.5762">
<modification_info modified_peptide="DVECATSQYYK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LWACDYSCSLQEGGR" charge="3" initial_probability="0.8465" nsp_adjusted_probability="0.8465" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1800.7559">
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="0.9280" nsp_adjusted_probability="0.9280" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2150.0506">
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2166.0455">
<modification_info modified_peptide="VPQEDLFQAGEWM[147]FVQVK">
<mod_aminoacid_mass position="13" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="8" probability="1.0000">
<protein protein_name="sp|P21601|SIM5_SIMEX" n_indistinguishable_proteins="4" probability="1.0000" unique_stripped_peptides="AQSTMEVAGYNHLSEK+EEGSQDEEK+VAGHFQEVGK" group_sibling_id="a" total_number_peptides="3">
<parameter name="prot_length" value="237"/>
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
<indistinguishable_protein protein_name="tr|O56088|O56088_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="sp|P60507|SIM7_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|Q60842|Q60842_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="AQSTMEVAGYNHLSEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1763.8148">
</peptide>
<peptide peptide_sequence="EEGSQDEEK" charge="2" initial_probability="0.9972" nsp_adjusted_probability="0.9972" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1049.4149">
</peptide>
<peptide peptide_sequence="VAGHFQEVGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1070.5509">
</peptide>
</protein>
<protein protein_name="tr|Q96851|Q96851_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="AQSTMEVAGYNHLSEK+VAGHFQEVGK" group_sibling_id="b" total_number_peptides="2">
<parameter name="prot_length" value="204"/>
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
<peptide peptide_sequence="AQSTMEVAGYNHLSEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1763.8148">
</peptide>
<peptide peptide_sequence="VAGHFQEVGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1070.5509">
</peptide>
</protein>
</protein_group>
<protein_group group_number="9" probability="1.0000">
<protein protein_name="sp|P43717|SIM13_SIMEX" n_indistinguishable_proteins="3" probability="1.0000" unique_stripped_peptides="GVGYCAEGHATSTQSGEDR+SESYSGSPGWGHDPTLVCEAR+STGLEYLSQSLR" group_sibling_id="a" total_number_peptides="4">
<parameter name="prot_length" value="669"/>
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
<indistinguishable_protein protein_name="tr|O15377|O15377_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|Q40226|Q40226_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="GVGYCAEGHATSTQSGEDR" charge="2" initial_probability="0.8377" nsp_adjusted_probability="0.8377" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1980.8231">
<modification_info modified_peptide="GVGYCAEGHATSTQSGEDR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SESYSGSPGWGHDPTLVCEAR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2290.9913">
<modification_info modified_peptide="SESYSGSPGWGHDPTLVCEAR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="2" initial_probability="0.8712" nsp_adjusted_probability="0.8712" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1352.6936">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="3" initial_probability="0.9911" nsp_adjusted_probability="0.9911" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1352.6936">
</peptide>
</protein>
<protein protein_name="sp|P77234|SIM14_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="GVGYCAEGHATSTQSGEDR+STGLEYLSQSLR" group_sibling_id="b" total_number_peptides="3">
<parameter name="prot_length" value="632"/>
<annotation protein_description="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1"/>
<peptide peptide_sequence="GVGYCAEGHATSTQSGEDR" charge="2" initial_probability="0.8377" nsp_adjusted_probability="0.8377" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1980.8231">
<modification_info modified_peptide="GVGYCAEGHATSTQSGEDR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="2" initial_probability="0.8712" nsp_adjusted_probability="0.8712" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1352.6936">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="3" initial_probability="0.9911" nsp_adjusted_probability="0.9911" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1352.6936">
</peptide>
</protein>
</protein_group>
<protein_group group_number="10" probability="0.9950">
<protein protein_name="sp|P94448|SIM20_SIMEX" n_indistinguishable_proteins="2" probability="0.9950" unique_stripped_peptides="LPQTFAMEAWLWEESFWTSAR" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="225"/>
<annotation protein_description="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1"/>
<indistinguishable_protein protein_name="tr|Q66127|Q66127_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="LPQTFAMEAWLWEESFWTSAR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2585.2049">
</peptide>
</protein>
</protein_group>
<protein_group group_number="11" probability="0.7620">
<protein protein_name="rev_sp|P34087|SIM4_SIMEX" n_indistinguishable_proteins="2" probability="0.7620" unique_stripped_peptides="SLPSWSAYPSNQVYVMGCAGR" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="728"/>
<annotation protein_description="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1"/>
<indistinguishable_protein protein_name="rev_tr|O49575|O49575_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="SLPSWSAYPSNQVYVMGCAGR" charge="2" initial_probability="0.7658" nsp_adjusted_probability="0.7658" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2329.0620">
<modification_info modified_peptide="SLPSWSAYPSNQVYVMGCAGR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="12" probability="0.6921">
<protein protein_name="rev_sp|P59630|SIM17_SIMEX" n_indistinguishable_proteins="1" probability="0.6921" unique_stripped_peptides="EAGLSHWQVK" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="229"/>
<annotation protein_description="Simulated protein &lt;SIM17&gt; &amp; kin OS=Simulatus exempli GN=SIM17 PE=1"/>
<peptide peptide_sequence="EAGLSHWQVK" charge="2" initial_probability="0.6956" nsp_adjusted_probability="0.6956" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1153.5880">
</peptide>
</protein>
</protein_group>
<protein_group group_number="13" probability="0.3635">
<protein protein_name="rev_sp|P51711|SIM10_SIMEX" n_indistinguishable_proteins="1" probability="0.3635" unique_stripped_peptides="AQQQGHGGAR" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="406"/>
<annotation protein_description="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1"/>
<peptide peptide_sequence="AQQQGHGGAR" charge="2" initial_probability="0.3653" nsp_adjusted_probability="0.3653" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1008.4849">
</peptide>
</protein>
</protein_group>
</protein_summary>
