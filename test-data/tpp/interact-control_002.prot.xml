<?xml version="1.0" encoding="UTF-8"?>
<protein_summary xmlns="http://regis-web.systemsbiology.net/protXML" summary_xml="/data/interact-control_002.prot.xml">
<protein_summary_header reference_database="/data/proteins.fasta" residue_substitution_list="I -> L" source_files="/data/interact-control_002.pep.xml" source_files_alt="/data/interact-control_002.pep.xml" min_peptide_probability="0.20" min_peptide_weight="0.50" num_predicted_correct_prots="0" num_input_1_spectra="0" num_input_2_spectra="0" num_input_3_spectra="0" num_input_4_spectra="0" num_input_5_spectra="0" initial_min_peptide_prob="0.05" total_no_spectrum_ids="148" sample_enzyme="trypsin">
<program_details analysis="proteinprophet" time="2020-01-01T00:00:00" version="simulated">
<proteinprophet_details occam_flag="Y" groups_flag="Y" degen_flag="Y" nsp_flag="Y" initial_peptide_wt_iters="1" nsp_distribution_iters="1" final_peptide_wt_iters="2" run_options="XML"/>
</program_details>
</protein_summary_header>
<dataset_derivation generation_no="0"/>
<protein_group group_number="1" probability="1.0000">
<protein protein_name="sp|P34087|SIM4_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="ADSLPLAALLEVGLSK+AEAVATNEENVQVTLLGK+AVVTTLEGASDSWALK+DLVQEVAAHEHYK+DPEATLVGQDMAYETNR+ESAQPLATGASVEPMAFSETR+GACGMVYVQNSPYASWSPLSR+GGSAPVGQAVAQR+GNLSLWPMELTSTK+SGVVNSEHDK+SSHMSEPEPDR+STMVFLLEGAEK+VDPDFDWK+VEAQGETEMTLSK+VEDCVNLHK+VNSSLGSSTCTDEFELK+VQDQQFGDTPR" group_sibling_id="a" total_number_peptides="28">
<parameter name="prot_length" value="728"/>
<annotation protein_description="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1"/>
<peptide peptide_sequence="ADSLPLAALLEVGLSK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1595.9134">
</peptide>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="AVVTTLEGASDSWALK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1646.8515">
</peptide>
<peptide peptide_sequence="DLVQEVAAHEHYK" charge="2" initial_probability="0.9984" nsp_adjusted_probability="0.9984" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1537.7525">
</peptide>
<peptide peptide_sequence="DLVQEVAAHEHYK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1537.7525">
</peptide>
<peptide peptide_sequence="DPEATLVGQDMAYETNR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1908.8523">
</peptide>
<peptide peptide_sequence="ESAQPLATGASVEPMAFSETR" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2178.0263">
</peptide>
<peptide peptide_sequence="GACGMVYVQNSPYASWSPLSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2345.0569">
<modification_info modified_peptide="GACGM[147]VYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="5" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GGSAPVGQAVAQR" charge="3" initial_probability="0.9995" nsp_adjusted_probability="0.9995" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1196.6261">
</peptide>
<peptide peptide_sequence="GNLSLWPMELTSTK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1575.7967">
</peptide>
<peptide peptide_sequence="GNLSLWPMELTSTK" charge="3" initial_probability="0.9796" nsp_adjusted_probability="0.9796" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1575.7967">
</peptide>
<peptide peptide_sequence="SGVVNSEHDK" charge="2" initial_probability="0.9996" nsp_adjusted_probability="0.9996" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1070.4992">
</peptide>
<peptide peptide_sequence="SSHMSEPEPDR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1270.5248">
</peptide>
<peptide peptide_sequence="STMVFLLEGAEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1323.6744">
</peptide>
<peptide peptide_sequence="STMVFLLEGAEK" charge="2" initial_probability="0.9534" nsp_adjusted_probability="0.9534" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1339.6693">
<modification_info modified_peptide="STM[147]VFLLEGAEK">
<mod_aminoacid_mass position="3" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VDPDFDWK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="5" is_contributing_evidence="Y" calc_neutral_pep_mass="1020.4552">
</peptide>
<peptide peptide_sequence="VEAQGETEMTLSK" charge="2" initial_probability="0.9991" nsp_adjusted_probability="0.9991" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1421.6708">
</peptide>
<peptide peptide_sequence="VEDCVNLHK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1112.5284">
<modification_info modified_peptide="VEDCVNLHK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VNSSLGSSTCTDEFELK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1872.8411">
<modification_info modified_peptide="VNSSLGSSTCTDEFELK">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1289.6000">
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="3" initial_probability="0.9193" nsp_adjusted_probability="0.9193" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="20.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1289.6000">
</peptide>
</protein>
<protein protein_name="tr|O49575|O49575_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="ADSLPLAALLEVGLSK+AEAVATNEENVQVTLLGK+AVVTTLEGASDSWALK+DLVQEVAAHEHYK+DPEATLVGQDMAYETNR+ESAQPLATGASVEPMAFSETR+GACGMVYVQNSPYASWSPLSR+GGSAPVGQAVAQR+SGVVNSEHDK+SSHMSEPEPDR+STMVFLLEGAEK+VEAQGETEMTLSK+VEDCVNLHK+VNSSLGSSTCTDEFELK+VQDQQFGDTPR" group_sibling_id="b" total_number_peptides="21">
<parameter name="prot_length" value="693"/>
<annotation protein_description="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1"/>
<peptide peptide_sequence="ADSLPLAALLEVGLSK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1595.9134">
</peptide>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="AVVTTLEGASDSWALK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1646.8515">
</peptide>
<peptide peptide_sequence="DLVQEVAAHEHYK" charge="2" initial_probability="0.9984" nsp_adjusted_probability="0.9984" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1537.7525">
</peptide>
<peptide peptide_sequence="DLVQEVAAHEHYK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1537.7525">
</peptide>
<peptide peptide_sequence="DPEATLVGQDMAYETNR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1908.8523">
</peptide>
<peptide peptide_sequence="ESAQPLATGASVEPMAFSETR" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2178.0263">
</peptide>
<peptide peptide_sequence="GACGMVYVQNSPYASWSPLSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2345.0569">
<modification_info modified_peptide="GACGM[147]VYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="5" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GGSAPVGQAVAQR" charge="3" initial_probability="0.9995" nsp_adjusted_probability="0.9995" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1196.6261">
</peptide>
<peptide peptide_sequence="SGVVNSEHDK" charge="2" initial_probability="0.9996" nsp_adjusted_probability="0.9996" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1070.4992">
</peptide>
<peptide peptide_sequence="SSHMSEPEPDR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1270.5248">
</peptide>
<peptide peptide_sequence="STMVFLLEGAEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1323.6744">
</peptide>
<peptide peptide_sequence="STMVFLLEGAEK" charge="2" initial_probability="0.9534" nsp_adjusted_probability="0.9534" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1339.6693">
<modification_info modified_peptide="STM[147]VFLLEGAEK">
<mod_aminoacid_mass position="3" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VEAQGETEMTLSK" charge="2" initial_probability="0.9991" nsp_adjusted_probability="0.9991" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1421.6708">
</peptide>
<peptide peptide_sequence="VEDCVNLHK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1112.5284">
<modification_info modified_peptide="VEDCVNLHK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VNSSLGSSTCTDEFELK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1872.8411">
<modification_info modified_peptide="VNSSLGSSTCTDEFELK">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1289.6000">
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="3" initial_probability="0.9193" nsp_adjusted_probability="0.9193" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1289.6000">
</peptide>
</protein>
</protein_group>
<protein_group group_number="2" probability="1.0000">
<protein protein_name="sp|P71861|SIM6_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="ASVSSQSFEVK+AVQAYENHQTVAPCLQFSR+DCVELFHYK+EGWLSGGK+ETPVGVLR+GQPGADYLMQELALVK+LLAQCSDVGTPR+SACSGVQR+SVMSECAGVYVTLHLTPTLTK+TLSEEYVR+TVCEQNGCSVYTTWK+VESVLGHSK" group_sibling_id="a" total_number_peptides="19">
<parameter name="prot_length" value="853"/>
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
<indistinguishable_protein protein_name="tr|O80855|O80855_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="ASVSSQSFEVK" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1167.5771">
</peptide>
<peptide peptide_sequence="AVQAYENHQTVAPCLQFSR" charge="3" initial_probability="0.9978" nsp_adjusted_probability="0.9978" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2218.0589">
<modification_info modified_peptide="AVQAYENHQTVAPCLQFSR">
<mod_aminoacid_mass position="14" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DCVELFHYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1209.5488">
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DCVELFHYK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1209.5488">
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EGWLSGGK" charge="3" initial_probability="0.9881" nsp_adjusted_probability="0.9881" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="832.4079">
</peptide>
<peptide peptide_sequence="ETPVGVLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="869.4970">
</peptide>
<peptide peptide_sequence="GQPGADYLMQELALVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1747.8814">
<modification_info modified_peptide="GQPGADYLM[147]QELALVK">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LLAQCSDVGTPR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1315.6554">
<modification_info modified_peptide="LLAQCSDVGTPR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SACSGVQR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="863.3919">
<modification_info modified_peptide="SACSGVQR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SVMSECAGVYVTLHLTPTLTK" charge="2" initial_probability="0.9799" nsp_adjusted_probability="0.9799" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2306.1650">
<modification_info modified_peptide="SVMSECAGVYVTLHLTPTLTK">
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TLSEEYVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="995.4924">
</peptide>
<peptide peptide_sequence="TVCEQNGCSVYTTWK" charge="2" initial_probability="0.9841" nsp_adjusted_probability="0.9841" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1831.7869">
<modification_info modified_peptide="TVCEQNGCSVYTTWK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VESVLGHSK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="954.5134">
</peptide>
<peptide peptide_sequence="VESVLGHSK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="954.5134">
</peptide>
</protein>
</protein_group>
<protein_group group_number="3" probability="1.0000">
<protein protein_name="sp|P21841|SIM1_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="DFQNDETVNR+DTASLVLLEEASEWR+EACTENAPNAMYWGMR+ELHALETLVTVTEYSSWVK+EYWDLQQK+GPWQEQMK+LLNALMQK+SPFELVWNWEYSQGVLR+TANADPLR+TGADPWGVPVPMYEQYGVR+TLVLLLYK+VWDESTELGSYSTQSPTCR" group_sibling_id="a" total_number_peptides="53">
<parameter name="prot_length" value="163"/>
<annotation protein_description="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1"/>
<peptide peptide_sequence="DFQNDETVNR" charge="2" initial_probability="0.9639" nsp_adjusted_probability="0.9639" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1236.5371">
</peptide>
<peptide peptide_sequence="DTASLVLLEEASEWR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1717.8522">
</peptide>
<peptide peptide_sequence="EACTENAPNAMYWGMR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1899.7702">
<modification_info modified_peptide="EACTENAPNAMYWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ELHALETLVTVTEYSSWVK" charge="2" initial_probability="0.8107" nsp_adjusted_probability="0.8107" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2204.1365">
</peptide>
<peptide peptide_sequence="ELHALETLVTVTEYSSWVK" charge="3" initial_probability="0.9981" nsp_adjusted_probability="0.9981" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2204.1365">
</peptide>
<peptide peptide_sequence="EYWDLQQK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="12" is_contributing_evidence="Y" calc_neutral_pep_mass="1108.5189">
</peptide>
<peptide peptide_sequence="EYWDLQQK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="7" is_contributing_evidence="Y" calc_neutral_pep_mass="1108.5189">
</peptide>
<peptide peptide_sequence="GPWQEQMK" charge="2" initial_probability="0.9779" nsp_adjusted_probability="0.9779" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1002.4593">
</peptide>
<peptide peptide_sequence="LLNALMQK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="929.5368">
</peptide>
<peptide peptide_sequence="SPFELVWNWEYSQGVLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="9" is_contributing_evidence="Y" calc_neutral_pep_mass="2109.0319">
</peptide>
<peptide peptide_sequence="SPFELVWNWEYSQGVLR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="8" is_contributing_evidence="Y" calc_neutral_pep_mass="2109.0319">
</peptide>
<peptide peptide_sequence="TANADPLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="856.4403">
</peptide>
<peptide peptide_sequence="TGADPWGVPVPMYEQYGVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2120.9989">
</peptide>
<peptide peptide_sequence="TGADPWGVPVPMYEQYGVR" charge="3" initial_probability="0.2062" nsp_adjusted_probability="0.2062" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2136.9938">
<modification_info modified_peptide="TGADPWGVPVPM[147]YEQYGVR">
<mod_aminoacid_mass position="12" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TLVLLLYK" charge="2" initial_probability="0.9960" nsp_adjusted_probability="0.9960" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="961.6212">
</peptide>
<peptide peptide_sequence="VWDESTELGSYSTQSPTCR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2201.9535">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VWDESTELGSYSTQSPTCR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="16.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2201.9535">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="4" probability="1.0000">
<protein protein_name="sp|P75995|SIM8_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="DGAYSDPCPLNANAADK+DYEAVPQAVPAAELSHLDTDR+ELSVMFYWTCVR+GLTGTDHDMAGVVQVR+VAPQCADEDPK" group_sibling_id="a" total_number_peptides="8">
<parameter name="prot_length" value="315"/>
<annotation protein_description="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1"/>
<indistinguishable_protein protein_name="sp|P63181|SIM9_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="DGAYSDPCPLNANAADK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1777.7577">
<modification_info modified_peptide="DGAYSDPCPLNANAADK">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DYEAVPQAVPAAELSHLDTDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2296.0971">
</peptide>
<peptide peptide_sequence="DYEAVPQAVPAAELSHLDTDR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2296.0971">
</peptide>
<peptide peptide_sequence="ELSVMFYWTCVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1589.7370">
<modification_info modified_peptide="ELSVMFYWTCVR">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ELSVMFYWTCVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1605.7319">
<modification_info modified_peptide="ELSVM[147]FYWTCVR">
<mod_aminoacid_mass position="5" mass="147.035400"/>
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GLTGTDHDMAGVVQVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1654.8097">
</peptide>
<peptide peptide_sequence="VAPQCADEDPK" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1228.5394">
<modification_info modified_peptide="VAPQCADEDPK">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="5" probability="1.0000">
<protein protein_name="sp|P15317|SIM12_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="ADHFATDPSQGYNSAFEPGPR+DLEDSGQLTNQDMSEDK+DLPQWGEGFHGSTR+DSYFQSGELR+GPQDAYLVDK+LGSQNDSPLGLMR+LSTLVTGPLPSMSVLLMR+SATASTYPHK+VASTQYSCR" group_sibling_id="a" total_number_peptides="9">
<parameter name="prot_length" value="1117"/>
<annotation protein_description="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1"/>
<indistinguishable_protein protein_name="tr|O92905|O92905_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="ADHFATDPSQGYNSAFEPGPR" charge="2" initial_probability="0.8971" nsp_adjusted_probability="0.8971" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2262.9930">
</peptide>
<peptide peptide_sequence="DLEDSGQLTNQDMSEDK" charge="2" initial_probability="0.9951" nsp_adjusted_probability="0.9951" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1923.8004">
</peptide>
<peptide peptide_sequence="DLPQWGEGFHGSTR" charge="2" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1585.7273">
</peptide>
<peptide peptide_sequence="DSYFQSGELR" charge="2" initial_probability="0.9519" nsp_adjusted_probability="0.9519" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1200.5411">
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="LGSQNDSPLGLMR" charge="3" initial_probability="0.5057" nsp_adjusted_probability="0.5057" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1386.6925">
</peptide>
<peptide peptide_sequence="LSTLVTGPLPSMSVLLMR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1914.0682">
</peptide>
<peptide peptide_sequence="SATASTYPHK" charge="2" initial_probability="0.9109" nsp_adjusted_probability="0.9109" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1061.5142">
</peptide>
<peptide peptide_sequence="VASTQYSCR" charge="2" initial_probability="0.9904" nsp_adjusted_probability="0.9904" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="8.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1070.4815">
<modification_info modified_peptide="VASTQYSCR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="6" probability="1.0000">
<protein protein_name="sp|P43717|SIM13_SIMEX" n_indistinguishable_proteins="3" probability="1.0000" unique_stripped_peptides="DDYAEGCLEGAK+LSTPADNPK+STGLEYLSQSLR+SVAAPESDQLWMGVVDCNR+TPVSPPSDGTSQTVTSPETAK" group_sibling_id="a" total_number_peptides="7">
<parameter name="prot_length" value="669"/>
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
<indistinguishable_protein protein_name="tr|O15377|O15377_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="sp|P77234|SIM14_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="DDYAEGCLEGAK" charge="2" initial_probability="0.9992" nsp_adjusted_probability="0.9992" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1326.5398">
<modification_info modified_peptide="DDYAEGCLEGAK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DDYAEGCLEGAK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1326.5398">
<modification_info modified_peptide="DDYAEGCLEGAK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LSTPADNPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="941.4818">
</peptide>
<peptide peptide_sequence="LSTPADNPK" charge="3" initial_probability="0.9987" nsp_adjusted_probability="0.9987" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="941.4818">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1352.6936">
</peptide>
<peptide peptide_sequence="SVAAPESDQLWMGVVDCNR" charge="2" initial_probability="0.5894" nsp_adjusted_probability="0.5894" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2148.9568">
<modification_info modified_peptide="SVAAPESDQLWM[147]GVVDCNR">
<mod_aminoacid_mass position="12" mass="147.035400"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TPVSPPSDGTSQTVTSPETAK" charge="2" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2086.0066">
</peptide>
</protein>
<protein protein_name="tr|Q40226|Q40226_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="DDYAEGCLEGAK+LSTPADNPK+STGLEYLSQSLR+TPVSPPSDGTSQTVTSPETAK" group_sibling_id="b" total_number_peptides="6">
<parameter name="prot_length" value="652"/>
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
<peptide peptide_sequence="DDYAEGCLEGAK" charge="2" initial_probability="0.9992" nsp_adjusted_probability="0.9992" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1326.5398">
<modification_info modified_peptide="DDYAEGCLEGAK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DDYAEGCLEGAK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1326.5398">
<modification_info modified_peptide="DDYAEGCLEGAK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LSTPADNPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="941.4818">
</peptide>
<peptide peptide_sequence="LSTPADNPK" charge="3" initial_probability="0.9987" nsp_adjusted_probability="0.9987" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="941.4818">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1352.6936">
</peptide>
<peptide peptide_sequence="TPVSPPSDGTSQTVTSPETAK" charge="2" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2086.0066">
</peptide>
</protein>
</protein_group>
<protein_group group_number="7" probability="1.0000">
<protein protein_name="sp|P11906|SIM15_SIMEX" n_indistinguishable_proteins="3" probability="1.0000" unique_stripped_peptides="AFPESMCAPQWK+AGVQPTAVETQTFR+DCVELFHYK+EGWLSGGK+LEPLSQDQK+LLAQCSDVGTPR+LVVGTVLPFAK+TCDYQLTADELDAPTMDR+TLSEEYVR+TVCEQNGCSVYTTWK" group_sibling_id="a" total_number_peptides="13">
<parameter name="prot_length" value="854"/>
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
<indistinguishable_protein protein_name="tr|Q84756|Q84756_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|O70885|O70885_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="AFPESMCAPQWK" charge="3" initial_probability="0.9695" nsp_adjusted_probability="0.9695" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1450.6373">
<modification_info modified_peptide="AFPESMCAPQWK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="AGVQPTAVETQTFR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1503.7681">
</peptide>
<peptide peptide_sequence="DCVELFHYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1209.5488">
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DCVELFHYK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1209.5488">
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EGWLSGGK" charge="3" initial_probability="0.9881" nsp_adjusted_probability="0.9881" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="832.4079">
</peptide>
<peptide peptide_sequence="LEPLSQDQK" charge="2" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1056.5451">
</peptide>
<peptide peptide_sequence="LLAQCSDVGTPR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1315.6554">
<modification_info modified_peptide="LLAQCSDVGTPR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LVVGTVLPFAK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1142.7063">
</peptide>
<peptide peptide_sequence="TCDYQLTADELDAPTMDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2113.8932">
<modification_info modified_peptide="TCDYQLTADELDAPTMDR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TLSEEYVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="995.4924">
</peptide>
<peptide peptide_sequence="TVCEQNGCSVYTTWK" charge="2" initial_probability="0.9841" nsp_adjusted_probability="0.9841" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1831.7869">
<modification_info modified_peptide="TVCEQNGCSVYTTWK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="8" probability="1.0000">
<protein protein_name="sp|P29657|SIM3_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="DVECATSQYYK+LWACDYSCSLQEGGR+VEAYFGGENLVASK+VPQEDLFQAGEWMFVQVK" group_sibling_id="a" total_number_peptides="8">
<parameter name="prot_length" value="349"/>
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
<indistinguishable_protein protein_name="tr|Q20441|Q20441_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="DVECATSQYYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1362.5762">
<modification_info modified_peptide="DVECATSQYYK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LWACDYSCSLQEGGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1800.7559">
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VEAYFGGENLVASK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1482.7354">
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2150.0506">
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2166.0455">
<modification_info modified_peptide="VPQEDLFQAGEWM[147]FVQVK">
<mod_aminoacid_mass position="13" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
<protein protein_name="tr|O49673|O49673_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="DVECATSQYYK+LWACDYSCSLQEGGR+VPQEDLFQAGEWMFVQVK" group_sibling_id="b" total_number_peptides="7">
<parameter name="prot_length" value="323"/>
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
<peptide peptide_sequence="DVECATSQYYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1362.5762">
<modification_info modified_peptide="DVECATSQYYK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LWACDYSCSLQEGGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="1800.7559">
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="2150.0506">
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2166.0455">
<modification_info modified_peptide="VPQEDLFQAGEWM[147]FVQVK">
<mod_aminoacid_mass position="13" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="9" probability="1.0000">
<protein protein_name="sp|P21601|SIM5_SIMEX" n_indistinguishable_proteins="4" probability="1.0000" unique_stripped_peptides="EEGSQDEEK+ETYSPSAHK+TGPFDHPLQLLVLVYLTLWVLK" group_sibling_id="a" total_number_peptides="3">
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
<peptide peptide_sequence="EEGSQDEEK" charge="3" initial_probability="0.9658" nsp_adjusted_probability="0.9658" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1049.4149">
</peptide>
<peptide peptide_sequence="ETYSPSAHK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1018.4720">
</peptide>
<peptide peptide_sequence="TGPFDHPLQLLVLVYLTLWVLK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2564.4770">
</peptide>
</protein>
<protein protein_name="tr|Q96851|Q96851_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="ETYSPSAHK+TGPFDHPLQLLVLVYLTLWVLK" group_sibling_id="b" total_number_peptides="2">
<parameter name="prot_length" value="204"/>
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
<peptide peptide_sequence="ETYSPSAHK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1018.4720">
</peptide>
<peptide peptide_sequence="TGPFDHPLQLLVLVYLTLWVLK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2564.4770">
</peptide>
</protein>
</protein_group>
<protein_group group_number="10" probability="0.9950">
<protein protein_name="sp|P40373|SIM18_SIMEX" n_indistinguishable_proteins="1" probability="0.9950" unique_stripped_peptides="DTEPEGVVSGVVAHK" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="324"/>
<annotation protein_description="Simulated protein &lt;SIM18&gt; &amp; kin OS=Simulatus exempli GN=SIM18 PE=1"/>
<peptide peptide_sequence="DTEPEGVVSGVVAHK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1522.7627">
</peptide>
</protein>
</protein_group>
<protein_group group_number="11" probability="0.9950">
<protein protein_name="sp|P21610|SIM19_SIMEX" n_indistinguishable_proteins="2" probability="0.9950" unique_stripped_peptides="TAVFPYTLGESGSK" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="526"/>
<annotation protein_description="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1"/>
<indistinguishable_protein protein_name="tr|O75794|O75794_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="TAVFPYTLGESGSK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1455.7245">
</peptide>
</protein>
</protein_group>
<protein_group group_number="12" probability="0.8777">
<protein protein_name="sp|P51711|SIM10_SIMEX" n_indistinguishable_proteins="1" probability="0.8777" unique_stripped_peptides="DLHTQLGNSSR" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="406"/>
<annotation protein_description="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1"/>
<peptide peptide_sequence="DLHTQLGNSSR" charge="2" initial_probability="0.8821" nsp_adjusted_probability="0.8821" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1226.6003">
</peptide>
</protein>
</protein_group>
<protein_group group_number="13" probability="0.6889">
<protein protein_name="sp|P66215|SIM11_SIMEX" n_indistinguishable_proteins="3" probability="0.6889" unique_stripped_peptides="EMYWLSLHALTNPTGK" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="439"/>
<annotation protein_description="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1"/>
<indistinguishable_protein protein_name="tr|O80018|O80018_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|Q92699|Q92699_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="EMYWLSLHALTNPTGK" charge="2" initial_probability="0.6924" nsp_adjusted_probability="0.6924" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1875.9189">
<modification_info modified_peptide="EM[147]YWLSLHALTNPTGK">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="14" probability="0.6602">
<protein protein_name="rev_sp|P11906|SIM15_SIMEX" n_indistinguishable_proteins="3" probability="0.6602" unique_stripped_peptides="QDQSLPELK" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="854"/>
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
<indistinguishable_protein protein_name="rev_tr|Q84756|Q84756_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="rev_tr|O70885|O70885_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="QDQSLPELK" charge="2" initial_probability="0.6635" nsp_adjusted_probability="0.6635" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1056.5451">
</peptide>
</protein>
</protein_group>
<protein_group group_number="15" probability="0.5269">
<protein protein_name="rev_sp|P39325|SIM16_SIMEX" n_indistinguishable_proteins="2" probability="0.5269" unique_stripped_peptides="EMSWENAGNLTDPVWSR" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="584"/>
<annotation protein_description="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1"/>
<indistinguishable_protein protein_name="rev_tr|Q16879|Q16879_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="EMSWENAGNLTDPVWSR" charge="2" initial_probability="0.5295" nsp_adjusted_probability="0.5295" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1990.8843">
</peptide>
</protein>
</protein_group>
<protein_group group_number="16" probability="0.3095">
<protein protein_name="rev_sp|P43717|SIM13_SIMEX" n_indistinguishable_proteins="4" probability="0.3095" unique_stripped_peptides="EDYSYNPMVER" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="669"/>
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
<indistinguishable_protein protein_name="rev_tr|O15377|O15377_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="rev_tr|Q40226|Q40226_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="rev_sp|P77234|SIM14_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="EDYSYNPMVER" charge="3" initial_probability="0.3111" nsp_adjusted_probability="0.3111" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1401.5871">
</peptide>
</protein>
</protein_group>
<protein_group group_number="17" probability="0.2315">
<protein protein_name="rev_sp|P21610|SIM19_SIMEX" n_indistinguishable_proteins="2" probability="0.2315" unique_stripped_peptides="QVCEFEQSCDGLEELK" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="526"/>
<annotation protein_description="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1"/>
<indistinguishable_protein protein_name="rev_tr|O75794|O75794_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="QVCEFEQSCDGLEELK" charge="2" initial_probability="0.2327" nsp_adjusted_probability="0.2327" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1969.8397">
<modification_info modified_peptide="QVCEFEQSCDGLEELK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="9" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
</protein_summary>
