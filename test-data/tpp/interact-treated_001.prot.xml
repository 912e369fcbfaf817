<?xml version="1.0" encoding="UTF-8"?>
<protein_summary xmlns="http://regis-web.systemsbiology.net/protXML" summary_xml="/data/interact-treated_001.prot.xml">
<protein_summary_header reference_database="/data/proteins.fasta" residue_substitution_list="I -> L" source_files="/data/interact-treated_001.pep.xml" source_files_alt="/data/interact-treated_001.pep.xml" min_peptide_probability="0.20" min_peptide_weight="0.50" num_predicted_correct_prots="0" num_input_1_spectra="0" num_input_2_spectra="0" num_input_3_spectra="0" num_input_4_spectra="0" num_input_5_spectra="0" initial_min_peptide_prob="0.05" total_no_spectrum_ids="146" sample_enzyme="trypsin">
<program_details analysis="proteinprophet" time="2020-01-01T00:00:00" version="simulated">
<proteinprophet_details occam_flag="Y" groups_flag="Y" degen_flag="Y" nsp_flag="Y" initial_peptide_wt_iters="1" nsp_distribution_iters="1" final_peptide_wt_iters="2" run_options="XML"/>
</program_details>
</protein_summary_header>
<dataset_derivation generation_no="0"/>
<protein_group group_number="1" probability="1.0000">
<protein protein_name="sp|P15317|SIM12_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="ADHFATDPSQGYNSAFEPGPR+AGESEADGQR+DASECPEHSWR+ELEASSALTASQQPLLGR+GPQDAYLVDK+GSLEDLLGR+LCHGENWQEDLYSTSDCQR+LHQDEAETPFQQTLQK+SPGVEPDVTADPLTENR+TGTPMFLCEDLGGWHGSLSTSK+THDSGLVHALAAFVPMVAEK+TLLFSYETEDEFGEEPVFASR" group_sibling_id="a" total_number_peptides="20">
<parameter name="prot_length" value="1117"/>
<annotation protein_description="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1"/>
<peptide peptide_sequence="ADHFATDPSQGYNSAFEPGPR" charge="2" initial_probability="0.8058" nsp_adjusted_probability="0.8058" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2262.9930">
</peptide>
<peptide peptide_sequence="AGESEADGQR" charge="3" initial_probability="0.9996" nsp_adjusted_probability="0.9996" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1018.4315">
</peptide>
<peptide peptide_sequence="DASECPEHSWR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1372.5466">
<modification_info modified_peptide="DASECPEHSWR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ELEASSALTASQQPLLGR" charge="2" initial_probability="0.9822" nsp_adjusted_probability="0.9822" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1869.9796">
</peptide>
<peptide peptide_sequence="ELEASSALTASQQPLLGR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1869.9796">
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="2" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="GSLEDLLGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="Y" calc_neutral_pep_mass="958.5083">
</peptide>
<peptide peptide_sequence="LCHGENWQEDLYSTSDCQR" charge="2" initial_probability="0.9988" nsp_adjusted_probability="0.9988" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2396.9750">
<modification_info modified_peptide="LCHGENWQEDLYSTSDCQR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LHQDEAETPFQQTLQK" charge="2" initial_probability="0.9879" nsp_adjusted_probability="0.9879" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1911.9326">
</peptide>
<peptide peptide_sequence="SPGVEPDVTADPLTENR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1795.8588">
</peptide>
<peptide peptide_sequence="TGTPMFLCEDLGGWHGSLSTSK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2380.0827">
<modification_info modified_peptide="TGTPMFLCEDLGGWHGSLSTSK">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="THDSGLVHALAAFVPMVAEK" charge="2" initial_probability="0.9293" nsp_adjusted_probability="0.9293" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2092.0775">
</peptide>
<peptide peptide_sequence="TLLFSYETEDEFGEEPVFASR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2465.1274">
</peptide>
</protein>
<protein protein_name="tr|O92905|O92905_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="ADHFATDPSQGYNSAFEPGPR+AGESEADGQR+ELEASSALTASQQPLLGR+GPQDAYLVDK+GSLEDLLGR+LCHGENWQEDLYSTSDCQR+LHQDEAETPFQQTLQK+SPGVEPDVTADPLTENR+THDSGLVHALAAFVPMVAEK+TLLFSYETEDEFGEEPVFASR" group_sibling_id="b" total_number_peptides="18">
<parameter name="prot_length" value="1073"/>
<annotation protein_description="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1"/>
<peptide peptide_sequence="ADHFATDPSQGYNSAFEPGPR" charge="2" initial_probability="0.8058" nsp_adjusted_probability="0.8058" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2262.9930">
</peptide>
<peptide peptide_sequence="AGESEADGQR" charge="3" initial_probability="0.9996" nsp_adjusted_probability="0.9996" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1018.4315">
</peptide>
<peptide peptide_sequence="ELEASSALTASQQPLLGR" charge="2" initial_probability="0.9822" nsp_adjusted_probability="0.9822" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1869.9796">
</peptide>
<peptide peptide_sequence="ELEASSALTASQQPLLGR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1869.9796">
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="2" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="GSLEDLLGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="N" calc_neutral_pep_mass="958.5083">
</peptide>
<peptide peptide_sequence="LCHGENWQEDLYSTSDCQR" charge="2" initial_probability="0.9988" nsp_adjusted_probability="0.9988" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2396.9750">
<modification_info modified_peptide="LCHGENWQEDLYSTSDCQR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LHQDEAETPFQQTLQK" charge="2" initial_probability="0.9879" nsp_adjusted_probability="0.9879" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="1911.9326">
</peptide>
<peptide peptide_sequence="SPGVEPDVTADPLTENR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1795.8588">
</peptide>
<peptide peptide_sequence="THDSGLVHALAAFVPMVAEK" charge="2" initial_probability="0.9293" nsp_adjusted_probability="0.9293" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2092.0775">
</peptide>
<peptide peptide_sequence="TLLFSYETEDEFGEEPVFASR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2465.1274">
</peptide>
</protein>
</protein_group>
<protein_group group_number="2" probability="1.0000">
<protein protein_name="sp|P34087|SIM4_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="AEAVATNEENVQVTLLGK+EDEPELLYTAEEEQQGCR+GACGMVYVQNSPYASWSPLSR+GMSVSEPFNDHATDEMLNTTR+GNLSLWPMELTSTK+GTLSLAQAQDQSVNECVQDELR+LVELTLWALLTR+SSHMSEPEPDR+TPAETSDQTYALADEDEPK+VDPDFDWK+VEDCVNLHK+VQDQQFGDTPR" group_sibling_id="a" total_number_peptides="18">
<parameter name="prot_length" value="728"/>
<annotation protein_description="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1"/>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="EDEPELLYTAEEEQQGCR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2194.9324">
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GACGMVYVQNSPYASWSPLSR" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2329.0620">
<modification_info modified_peptide="GACGMVYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GMSVSEPFNDHATDEMLNTTR" charge="2" initial_probability="0.9828" nsp_adjusted_probability="0.9828" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2367.0107">
<modification_info modified_peptide="GM[147]SVSEPFNDHATDEMLNTTR">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GNLSLWPMELTSTK" charge="2" initial_probability="0.3426" nsp_adjusted_probability="0.3426" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1591.7916">
<modification_info modified_peptide="GNLSLWPM[147]ELTSTK">
<mod_aminoacid_mass position="8" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GTLSLAQAQDQSVNECVQDELR" charge="3" initial_probability="0.9967" nsp_adjusted_probability="0.9967" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2460.1551">
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LVELTLWALLTR" charge="2" initial_probability="0.6864" nsp_adjusted_probability="0.6864" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1426.8547">
</peptide>
<peptide peptide_sequence="LVELTLWALLTR" charge="3" initial_probability="0.9996" nsp_adjusted_probability="0.9996" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1426.8547">
</peptide>
<peptide peptide_sequence="SSHMSEPEPDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1270.5248">
</peptide>
<peptide peptide_sequence="TPAETSDQTYALADEDEPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2079.9120">
</peptide>
<peptide peptide_sequence="VDPDFDWK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1020.4552">
</peptide>
<peptide peptide_sequence="VDPDFDWK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1020.4552">
</peptide>
<peptide peptide_sequence="VEDCVNLHK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1112.5284">
<modification_info modified_peptide="VEDCVNLHK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1289.6000">
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="3" initial_probability="0.9578" nsp_adjusted_probability="0.9578" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1289.6000">
</peptide>
</protein>
<protein protein_name="tr|O49575|O49575_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="AEAVATNEENVQVTLLGK+EDEPELLYTAEEEQQGCR+GACGMVYVQNSPYASWSPLSR+GMSVSEPFNDHATDEMLNTTR+GTLSLAQAQDQSVNECVQDELR+LVELTLWALLTR+SSHMSEPEPDR+TPAETSDQTYALADEDEPK+VEDCVNLHK+VQDQQFGDTPR" group_sibling_id="b" total_number_peptides="13">
<parameter name="prot_length" value="693"/>
<annotation protein_description="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1"/>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="EDEPELLYTAEEEQQGCR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2194.9324">
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GACGMVYVQNSPYASWSPLSR" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2329.0620">
<modification_info modified_peptide="GACGMVYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GMSVSEPFNDHATDEMLNTTR" charge="2" initial_probability="0.9828" nsp_adjusted_probability="0.9828" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2367.0107">
<modification_info modified_peptide="GM[147]SVSEPFNDHATDEMLNTTR">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GTLSLAQAQDQSVNECVQDELR" charge="3" initial_probability="0.9967" nsp_adjusted_probability="0.9967" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2460.1551">
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LVELTLWALLTR" charge="2" initial_probability="0.6864" nsp_adjusted_probability="0.6864" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1426.8547">
</peptide>
<peptide peptide_sequence="LVELTLWALLTR" charge="3" initial_probability="0.9996" nsp_adjusted_probability="0.9996" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1426.8547">
</peptide>
<peptide peptide_sequence="SSHMSEPEPDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1270.5248">
</peptide>
<peptide peptide_sequence="TPAETSDQTYALADEDEPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2079.9120">
</peptide>
<peptide peptide_sequence="VEDCVNLHK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1112.5284">
<modification_info modified_peptide="VEDCVNLHK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1289.6000">
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="3" initial_probability="0.9578" nsp_adjusted_probability="0.9578" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1289.6000">
</peptide>
</protein>
</protein_group>
<protein_group group_number="3" probability="1.0000">
<protein protein_name="sp|P11906|SIM15_SIMEX" n_indistinguishable_proteins="3" probability="1.0000" unique_stripped_peptides="AGNQLTMADTTYHLGDGDCFK+AGVQPTAVETQTFR+DVLMLAFNGWVHCMPAATVR+EAYQLVLLSNWSGQDK+GQEQDGEAER+LLWTCVVLVQGFHVTAEDK+STCLPCESEGTK+TEAVAVGK+TLVLHPASFSGGSEGGMWR+VDDTFLVSPSSSNGGYK" group_sibling_id="a" total_number_peptides="10">
<parameter name="prot_length" value="854"/>
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
<indistinguishable_protein protein_name="tr|Q84756|Q84756_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|O70885|O70885_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="AGNQLTMADTTYHLGDGDCFK" charge="2" initial_probability="0.9981" nsp_adjusted_probability="0.9981" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2329.9943">
<modification_info modified_peptide="AGNQLTM[147]ADTTYHLGDGDCFK">
<mod_aminoacid_mass position="7" mass="147.035400"/>
<mod_aminoacid_mass position="19" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="AGVQPTAVETQTFR" charge="2" initial_probability="0.9982" nsp_adjusted_probability="0.9982" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1503.7681">
</peptide>
<peptide peptide_sequence="DVLMLAFNGWVHCMPAATVR" charge="2" initial_probability="0.6114" nsp_adjusted_probability="0.6114" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2287.1064">
<modification_info modified_peptide="DVLMLAFNGWVHCMPAATVR">
<mod_aminoacid_mass position="13" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EAYQLVLLSNWSGQDK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1849.9210">
</peptide>
<peptide peptide_sequence="GQEQDGEAER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1117.4636">
</peptide>
<peptide peptide_sequence="LLWTCVVLVQGFHVTAEDK" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2214.1507">
<modification_info modified_peptide="LLWTCVVLVQGFHVTAEDK">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="STCLPCESEGTK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1367.5697">
<modification_info modified_peptide="STCLPCESEGTK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TEAVAVGK" charge="2" initial_probability="0.4184" nsp_adjusted_probability="0.4184" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="773.4283">
</peptide>
<peptide peptide_sequence="TLVLHPASFSGGSEGGMWR" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1987.9574">
</peptide>
<peptide peptide_sequence="VDDTFLVSPSSSNGGYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1771.8264">
</peptide>
</protein>
<protein protein_name="sp|P71861|SIM6_SIMEX" n_indistinguishable_proteins="2" probability="0.0000" unique_stripped_peptides="AGNQLTMADTTYHLGDGDCFK+EAYQLVLLSNWSGQDK+GQEQDGEAER+STCLPCESEGTK+TLVLHPASFSGGSEGGMWR+VDDTFLVSPSSSNGGYK" group_sibling_id="b" total_number_peptides="6">
<parameter name="prot_length" value="853"/>
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
<indistinguishable_protein protein_name="tr|O80855|O80855_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="AGNQLTMADTTYHLGDGDCFK" charge="2" initial_probability="0.9981" nsp_adjusted_probability="0.9981" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2329.9943">
<modification_info modified_peptide="AGNQLTM[147]ADTTYHLGDGDCFK">
<mod_aminoacid_mass position="7" mass="147.035400"/>
<mod_aminoacid_mass position="19" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EAYQLVLLSNWSGQDK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1849.9210">
</peptide>
<peptide peptide_sequence="GQEQDGEAER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1117.4636">
</peptide>
<peptide peptide_sequence="STCLPCESEGTK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1367.5697">
<modification_info modified_peptide="STCLPCESEGTK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TLVLHPASFSGGSEGGMWR" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1987.9574">
</peptide>
<peptide peptide_sequence="VDDTFLVSPSSSNGGYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1771.8264">
</peptide>
</protein>
</protein_group>
<protein_group group_number="4" probability="1.0000">
<protein protein_name="sp|P21841|SIM1_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="DFQNDETVNR+DTASLVLLEEASEWR+EACTENAPNAMYWGMR+ELHALETLVTVTEYSSWVK+EYWDLQQK+LLNALMQK+SPFELVWNWEYSQGVLR+TANADPLR+TGADPWGVPVPMYEQYGVR+TLVLLLYK+VWDESTELGSYSTQSPTCR" group_sibling_id="a" total_number_peptides="63">
<parameter name="prot_length" value="163"/>
<annotation protein_description="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1"/>
<peptide peptide_sequence="DFQNDETVNR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1236.5371">
</peptide>
<peptide peptide_sequence="DTASLVLLEEASEWR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1717.8522">
</peptide>
<peptide peptide_sequence="EACTENAPNAMYWGMR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1899.7702">
<modification_info modified_peptide="EACTENAPNAMYWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EACTENAPNAMYWGMR" charge="3" initial_probability="0.8161" nsp_adjusted_probability="0.8161" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1915.7651">
<modification_info modified_peptide="EACTENAPNAM[147]YWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="11" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ELHALETLVTVTEYSSWVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="5" is_contributing_evidence="Y" calc_neutral_pep_mass="2204.1365">
</peptide>
<peptide peptide_sequence="ELHALETLVTVTEYSSWVK" charge="3" initial_probability="0.9199" nsp_adjusted_probability="0.9199" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2204.1365">
</peptide>
<peptide peptide_sequence="EYWDLQQK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="10" is_contributing_evidence="Y" calc_neutral_pep_mass="1108.5189">
</peptide>
<peptide peptide_sequence="EYWDLQQK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1108.5189">
</peptide>
<peptide peptide_sequence="LLNALMQK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="929.5368">
</peptide>
<peptide peptide_sequence="SPFELVWNWEYSQGVLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="16" is_contributing_evidence="Y" calc_neutral_pep_mass="2109.0319">
</peptide>
<peptide peptide_sequence="SPFELVWNWEYSQGVLR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="Y" calc_neutral_pep_mass="2109.0319">
</peptide>
<peptide peptide_sequence="TANADPLR" charge="2" initial_probability="0.9531" nsp_adjusted_probability="0.9531" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="856.4403">
</peptide>
<peptide peptide_sequence="TGADPWGVPVPMYEQYGVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2120.9989">
</peptide>
<peptide peptide_sequence="TGADPWGVPVPMYEQYGVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2120.9989">
</peptide>
<peptide peptide_sequence="TLVLLLYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="Y" calc_neutral_pep_mass="961.6212">
</peptide>
<peptide peptide_sequence="TLVLLLYK" charge="3" initial_probability="0.9986" nsp_adjusted_probability="0.9986" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="961.6212">
</peptide>
<peptide peptide_sequence="VWDESTELGSYSTQSPTCR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="5" is_contributing_evidence="Y" calc_neutral_pep_mass="2201.9535">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VWDESTELGSYSTQSPTCR" charge="3" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2201.9535">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="5" probability="1.0000">
<protein protein_name="sp|P75995|SIM8_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="DGAYSDPCPLNANAADK+DVSLGLAGNVDEGEPTTLFLR+DYEAVPQAVPAAELSHLDTDR+GSFGHTGAEALVMR+SGFEVLLSAAK" group_sibling_id="a" total_number_peptides="11">
<parameter name="prot_length" value="315"/>
<annotation protein_description="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1"/>
<indistinguishable_protein protein_name="sp|P63181|SIM9_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="DGAYSDPCPLNANAADK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1777.7577">
<modification_info modified_peptide="DGAYSDPCPLNANAADK">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DVSLGLAGNVDEGEPTTLFLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2202.1168">
</peptide>
<peptide peptide_sequence="DYEAVPQAVPAAELSHLDTDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2296.0971">
</peptide>
<peptide peptide_sequence="DYEAVPQAVPAAELSHLDTDR" charge="3" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2296.0971">
</peptide>
<peptide peptide_sequence="GSFGHTGAEALVMR" charge="2" initial_probability="0.9873" nsp_adjusted_probability="0.9873" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1431.6929">
</peptide>
<peptide peptide_sequence="GSFGHTGAEALVMR" charge="2" initial_probability="0.9995" nsp_adjusted_probability="0.9995" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1447.6878">
<modification_info modified_peptide="GSFGHTGAEALVM[147]R">
<mod_aminoacid_mass position="13" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SGFEVLLSAAK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="6.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1120.6128">
</peptide>
</protein>
</protein_group>
<protein_group group_number="6" probability="1.0000">
<protein protein_name="sp|P77234|SIM14_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="GDPVQFAAMAK+GTGYPTYLYNK+LPACDLPASR+SLYSGGWGVLSHAFR+STGLEYLSQSLR" group_sibling_id="a" total_number_peptides="7">
<parameter name="prot_length" value="632"/>
<annotation protein_description="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1"/>
<peptide peptide_sequence="GDPVQFAAMAK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1133.5539">
</peptide>
<peptide peptide_sequence="GTGYPTYLYNK" charge="2" initial_probability="0.8969" nsp_adjusted_probability="0.8969" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1275.6135">
</peptide>
<peptide peptide_sequence="LPACDLPASR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1098.5491">
<modification_info modified_peptide="LPACDLPASR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SLYSGGWGVLSHAFR" charge="3" initial_probability="0.9955" nsp_adjusted_probability="0.9955" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1635.8157">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1352.6936">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1352.6936">
</peptide>
</protein>
<protein protein_name="sp|P43717|SIM13_SIMEX" n_indistinguishable_proteins="3" probability="0.0000" unique_stripped_peptides="GDPVQFAAMAK+GTGYPTYLYNK+SLYSGGWGVLSHAFR+STGLEYLSQSLR" group_sibling_id="b" total_number_peptides="6">
<parameter name="prot_length" value="669"/>
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
<indistinguishable_protein protein_name="tr|O15377|O15377_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|Q40226|Q40226_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="GDPVQFAAMAK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1133.5539">
</peptide>
<peptide peptide_sequence="GTGYPTYLYNK" charge="2" initial_probability="0.8969" nsp_adjusted_probability="0.8969" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1275.6135">
</peptide>
<peptide peptide_sequence="SLYSGGWGVLSHAFR" charge="3" initial_probability="0.9955" nsp_adjusted_probability="0.9955" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1635.8157">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1352.6936">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="4.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1352.6936">
</peptide>
</protein>
</protein_group>
<protein_group group_number="7" probability="1.0000">
<protein protein_name="sp|P29657|SIM3_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="LWACDYSCSLQEGGR+STVDVLLDK+SVLDLAFGLVEATGK+VEAYFGGENLVASK+VPQEDLFQAGEWMFVQVK" group_sibling_id="a" total_number_peptides="6">
<parameter name="prot_length" value="349"/>
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
<indistinguishable_protein protein_name="tr|Q20441|Q20441_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="LWACDYSCSLQEGGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1800.7559">
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="STVDVLLDK" charge="2" initial_probability="0.8492" nsp_adjusted_probability="0.8492" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="988.5441">
</peptide>
<peptide peptide_sequence="SVLDLAFGLVEATGK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1518.8293">
</peptide>
<peptide peptide_sequence="VEAYFGGENLVASK" charge="2" initial_probability="0.9995" nsp_adjusted_probability="0.9995" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1482.7354">
</peptide>
<peptide peptide_sequence="VEAYFGGENLVASK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1482.7354">
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="0.9544" nsp_adjusted_probability="0.9544" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2150.0506">
</peptide>
</protein>
<protein protein_name="tr|O49673|O49673_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="LWACDYSCSLQEGGR+STVDVLLDK+SVLDLAFGLVEATGK+VPQEDLFQAGEWMFVQVK" group_sibling_id="b" total_number_peptides="4">
<parameter name="prot_length" value="323"/>
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
<peptide peptide_sequence="LWACDYSCSLQEGGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1800.7559">
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="STVDVLLDK" charge="2" initial_probability="0.8492" nsp_adjusted_probability="0.8492" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="988.5441">
</peptide>
<peptide peptide_sequence="SVLDLAFGLVEATGK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1518.8293">
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="0.9544" nsp_adjusted_probability="0.9544" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2150.0506">
</peptide>
</protein>
</protein_group>
<protein_group group_number="8" probability="1.0000">
<protein protein_name="sp|P51711|SIM10_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="DPPSALLFSEVDTPLSLCSLPK+GLMWEVFSGVPLYTHR" group_sibling_id="a" total_number_peptides="3">
<parameter name="prot_length" value="406"/>
<annotation protein_description="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1"/>
<peptide peptide_sequence="DPPSALLFSEVDTPLSLCSLPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2385.2137">
<modification_info modified_peptide="DPPSALLFSEVDTPLSLCSLPK">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GLMWEVFSGVPLYTHR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1890.9450">
</peptide>
</protein>
</protein_group>
<protein_group group_number="9" probability="0.9991">
<protein protein_name="sp|P21601|SIM5_SIMEX" n_indistinguishable_proteins="5" probability="0.9991" unique_stripped_peptides="VQLDGPSVNQGEQWSADLLSVK+VYLEFQVR" group_sibling_id="a" total_number_peptides="2">
<parameter name="prot_length" value="237"/>
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
<indistinguishable_protein protein_name="tr|O56088|O56088_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|Q96851|Q96851_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="sp|P60507|SIM7_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|Q60842|Q60842_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="VQLDGPSVNQGEQWSADLLSVK" charge="2" initial_probability="0.8259" nsp_adjusted_probability="0.8259" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2369.1863">
</peptide>
<peptide peptide_sequence="VYLEFQVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1052.5655">
</peptide>
</protein>
</protein_group>
<protein_group group_number="10" probability="0.9950">
<protein protein_name="sp|P35722|SIM2_SIMEX" n_indistinguishable_proteins="1" probability="0.9950" unique_stripped_peptides="AHQVELQLLELPQVNSLLVEK" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="395"/>
<annotation protein_description="Simulated protein &lt;SIM2&gt; &amp; kin OS=Simulatus exempli GN=SIM2 PE=1"/>
<peptide peptide_sequence="AHQVELQLLELPQVNSLLVEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2399.3424">
</peptide>
</protein>
</protein_group>
<protein_group group_number="11" probability="0.9882">
<protein protein_name="sp|P39325|SIM16_SIMEX" n_indistinguishable_proteins="4" probability="0.9882" unique_stripped_peptides="GTEGWLGHMGVDETELNLR" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="584"/>
<annotation protein_description="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1"/>
<indistinguishable_protein protein_name="tr|Q16879|Q16879_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="sp|P21610|SIM19_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|O75794|O75794_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="GTEGWLGHMGVDETELNLR" charge="2" initial_probability="0.9932" nsp_adjusted_probability="0.9932" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2128.9847">
<modification_info modified_peptide="GTEGWLGHM[147]GVDETELNLR">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="12" probability="0.6990">
<protein protein_name="rev_sp|P75995|SIM8_SIMEX" n_indistinguishable_proteins="2" probability="0.6990" unique_stripped_peptides="NTVMVEVLMLLSATR" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="315"/>
<annotation protein_description="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1"/>
<indistinguishable_protein protein_name="rev_sp|P63181|SIM9_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="NTVMVEVLMLLSATR" charge="2" initial_probability="0.7025" nsp_adjusted_probability="0.7025" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1691.8950">
<modification_info modified_peptide="NTVM[147]VEVLMLLSATR">
<mod_aminoacid_mass position="4" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="13" probability="0.6497">
<protein protein_name="rev_sp|P71861|SIM6_SIMEX" n_indistinguishable_proteins="4" probability="0.6497" unique_stripped_peptides="QEELEYGALAAEER" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="853"/>
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
<indistinguishable_protein protein_name="rev_tr|O80855|O80855_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="rev_sp|P11906|SIM15_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="rev_tr|O70885|O70885_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="QEELEYGALAAEER" charge="2" initial_probability="0.6530" nsp_adjusted_probability="0.6530" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1606.7474">
</peptide>
</protein>
</protein_group>
<protein_group group_number="14" probability="0.5403">
<protein protein_name="rev_sp|P39325|SIM16_SIMEX" n_indistinguishable_proteins="4" probability="0.5403" unique_stripped_peptides="PTNTVDEGTK" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="584"/>
<annotation protein_description="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1"/>
<indistinguishable_protein protein_name="rev_tr|Q16879|Q16879_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="rev_sp|P21610|SIM19_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="rev_tr|O75794|O75794_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="PTNTVDEGTK" charge="2" initial_probability="0.5430" nsp_adjusted_probability="0.5430" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1060.5036">
</peptide>
</protein>
</protein_group>
<protein_group group_number="15" probability="0.2427">
<protein protein_name="sp|P94448|SIM20_SIMEX" n_indistinguishable_proteins="2" probability="0.2427" unique_stripped_peptides="DNFDSLQCDLR" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="225"/>
<annotation protein_description="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1"/>
<indistinguishable_protein protein_name="tr|Q66127|Q66127_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="DNFDSLQCDLR" charge="2" initial_probability="0.2439" nsp_adjusted_probability="0.2439" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1381.5932">
<modification_info modified_peptide="DNFDSLQCDLR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
</protein_summary>
