<?xml version="1.0" encoding="UTF-8"?>
<protein_summary xmlns="http://regis-web.systemsbiology.net/protXML" summary_xml="/data/interact-control_001.prot.xml">
<protein_summary_header reference_database="/data/proteins.fasta" residue_substitution_list="I -> L" source_files="/data/interact-control_001.pep.xml" source_files_alt="/data/interact-control_001.pep.xml" min_peptide_probability="0.20" min_peptide_weight="0.50" num_predicted_correct_prots="0" num_input_1_spectra="0" num_input_2_spectra="0" num_input_3_spectra="0" num_input_4_spectra="0" num_input_5_spectra="0" initial_min_peptide_prob="0.05" total_no_spectrum_ids="146" sample_enzyme="trypsin">
<program_details analysis="proteinprophet" time="2020-01-01T00:00:00" version="simulated">
<proteinprophet_details occam_flag="Y" groups_flag="Y" degen_flag="Y" nsp_flag="Y" initial_peptide_wt_iters="1" nsp_distribution_iters="1" final_peptide_wt_iters="2" run_options="XML"/>
</program_details>
</protein_summary_header>
<dataset_derivation generation_no="0"/>
<protein_group group_number="1" probability="1.0000">
<protein protein_name="sp|P15317|SIM12_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="AAQPHPVPR+DELTGYVAEQR+DGLSFEVWLYNTVVASEGR+EGVVNGWQNVPDCER+GPQDAYLVDK+LCHGENWQEDLYSTSDCQR+LHQDEAETPFQQTLQK+SEPTLSHHTYNTGK+TGTPMFLCEDLGGWHGSLSTSK+TLLFSYETEDEFGEEPVFASR+TPEAFLYEQFR+VASTQYSCR" group_sibling_id="a" total_number_peptides="16">
<parameter name="prot_length" value="1117"/>
<annotation protein_description="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1"/>
<peptide peptide_sequence="AAQPHPVPR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="971.5301">
</peptide>
<peptide peptide_sequence="DELTGYVAEQR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1279.6044">
</peptide>
<peptide peptide_sequence="DGLSFEVWLYNTVVASEGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2141.0429">
</peptide>
<peptide peptide_sequence="DGLSFEVWLYNTVVASEGR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2141.0429">
</peptide>
<peptide peptide_sequence="EGVVNGWQNVPDCER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1757.7791">
<modification_info modified_peptide="EGVVNGWQNVPDCER">
<mod_aminoacid_mass position="13" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="3" initial_probability="0.9763" nsp_adjusted_probability="0.9763" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="LCHGENWQEDLYSTSDCQR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2396.9750">
<modification_info modified_peptide="LCHGENWQEDLYSTSDCQR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LHQDEAETPFQQTLQK" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1911.9326">
</peptide>
<peptide peptide_sequence="LHQDEAETPFQQTLQK" charge="3" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1911.9326">
</peptide>
<peptide peptide_sequence="SEPTLSHHTYNTGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1570.7376">
</peptide>
<peptide peptide_sequence="TGTPMFLCEDLGGWHGSLSTSK" charge="2" initial_probability="0.3947" nsp_adjusted_probability="0.3947" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2396.0776">
<modification_info modified_peptide="TGTPM[147]FLCEDLGGWHGSLSTSK">
<mod_aminoacid_mass position="5" mass="147.035400"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TLLFSYETEDEFGEEPVFASR" charge="3" initial_probability="0.6756" nsp_adjusted_probability="0.6756" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2465.1274">
</peptide>
<peptide peptide_sequence="TPEAFLYEQFR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1399.6772">
</peptide>
<peptide peptide_sequence="VASTQYSCR" charge="3" initial_probability="0.4856" nsp_adjusted_probability="0.4856" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="14.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1070.4815">
<modification_info modified_peptide="VASTQYSCR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
<protein protein_name="tr|O92905|O92905_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="AAQPHPVPR+DGLSFEVWLYNTVVASEGR+EGVVNGWQNVPDCER+GPQDAYLVDK+LCHGENWQEDLYSTSDCQR+LHQDEAETPFQQTLQK+SEPTLSHHTYNTGK+TLLFSYETEDEFGEEPVFASR+TPEAFLYEQFR+VASTQYSCR" group_sibling_id="b" total_number_peptides="14">
<parameter name="prot_length" value="1073"/>
<annotation protein_description="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1"/>
<peptide peptide_sequence="AAQPHPVPR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="971.5301">
</peptide>
<peptide peptide_sequence="DGLSFEVWLYNTVVASEGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2141.0429">
</peptide>
<peptide peptide_sequence="DGLSFEVWLYNTVVASEGR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2141.0429">
</peptide>
<peptide peptide_sequence="EGVVNGWQNVPDCER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1757.7791">
<modification_info modified_peptide="EGVVNGWQNVPDCER">
<mod_aminoacid_mass position="13" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="3" initial_probability="0.9763" nsp_adjusted_probability="0.9763" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="LCHGENWQEDLYSTSDCQR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2396.9750">
<modification_info modified_peptide="LCHGENWQEDLYSTSDCQR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LHQDEAETPFQQTLQK" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1911.9326">
</peptide>
<peptide peptide_sequence="LHQDEAETPFQQTLQK" charge="3" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1911.9326">
</peptide>
<peptide peptide_sequence="SEPTLSHHTYNTGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1570.7376">
</peptide>
<peptide peptide_sequence="TLLFSYETEDEFGEEPVFASR" charge="3" initial_probability="0.6756" nsp_adjusted_probability="0.6756" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2465.1274">
</peptide>
<peptide peptide_sequence="TPEAFLYEQFR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1399.6772">
</peptide>
<peptide peptide_sequence="VASTQYSCR" charge="3" initial_probability="0.4856" nsp_adjusted_probability="0.4856" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1070.4815">
<modification_info modified_peptide="VASTQYSCR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="2" probability="1.0000">
<protein protein_name="sp|P34087|SIM4_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="AEAVATNEENVQVTLLGK+AGLTQDTPVR+EDEPELLYTAEEEQQGCR+GGEGTLGDSEK+GMSVSEPFNDHATDEMLNTTR+GNLSLWPMELTSTK+SSHMSEPEPDR+TTTPLVLEWTEK+VQDQQFGDTPR" group_sibling_id="a" total_number_peptides="14">
<parameter name="prot_length" value="728"/>
<annotation protein_description="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1"/>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="3" initial_probability="0.8378" nsp_adjusted_probability="0.8378" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="AGLTQDTPVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1056.5564">
</peptide>
<peptide peptide_sequence="EDEPELLYTAEEEQQGCR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2194.9324">
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EDEPELLYTAEEEQQGCR" charge="3" initial_probability="0.9902" nsp_adjusted_probability="0.9902" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2194.9324">
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GGEGTLGDSEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1048.4672">
</peptide>
<peptide peptide_sequence="GMSVSEPFNDHATDEMLNTTR" charge="2" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2367.0107">
<modification_info modified_peptide="GM[147]SVSEPFNDHATDEMLNTTR">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GNLSLWPMELTSTK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1575.7967">
</peptide>
<peptide peptide_sequence="SSHMSEPEPDR" charge="2" initial_probability="0.9777" nsp_adjusted_probability="0.9777" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1270.5248">
</peptide>
<peptide peptide_sequence="TTTPLVLEWTEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1416.7500">
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="3" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1289.6000">
</peptide>
</protein>
<protein protein_name="tr|O49575|O49575_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="AEAVATNEENVQVTLLGK+AGLTQDTPVR+EDEPELLYTAEEEQQGCR+GGEGTLGDSEK+GMSVSEPFNDHATDEMLNTTR+SSHMSEPEPDR+TTTPLVLEWTEK+VQDQQFGDTPR" group_sibling_id="b" total_number_peptides="13">
<parameter name="prot_length" value="693"/>
<annotation protein_description="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1"/>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="3" initial_probability="0.8378" nsp_adjusted_probability="0.8378" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="AGLTQDTPVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1056.5564">
</peptide>
<peptide peptide_sequence="EDEPELLYTAEEEQQGCR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2194.9324">
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EDEPELLYTAEEEQQGCR" charge="3" initial_probability="0.9902" nsp_adjusted_probability="0.9902" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2194.9324">
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GGEGTLGDSEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1048.4672">
</peptide>
<peptide peptide_sequence="GMSVSEPFNDHATDEMLNTTR" charge="2" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2367.0107">
<modification_info modified_peptide="GM[147]SVSEPFNDHATDEMLNTTR">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SSHMSEPEPDR" charge="2" initial_probability="0.9777" nsp_adjusted_probability="0.9777" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1270.5248">
</peptide>
<peptide peptide_sequence="TTTPLVLEWTEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1416.7500">
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="3" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1289.6000">
</peptide>
</protein>
</protein_group>
<protein_group group_number="3" probability="1.0000">
<protein protein_name="sp|P21841|SIM1_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="DFQNDETVNR+DTASLVLLEEASEWR+EACTENAPNAMYWGMR+ELHALETLVTVTEYSSWVK+EYWDLQQK+GPWQEQMK+LFGGGDAR+LLNALMQK+SPFELVWNWEYSQGVLR+TANADPLR+VWDESTELGSYSTQSPTCR" group_sibling_id="a" total_number_peptides="71">
<parameter name="prot_length" value="163"/>
<annotation protein_description="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1"/>
<peptide peptide_sequence="DFQNDETVNR" charge="2" initial_probability="0.9955" nsp_adjusted_probability="0.9955" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1236.5371">
</peptide>
<peptide peptide_sequence="DFQNDETVNR" charge="3" initial_probability="0.9325" nsp_adjusted_probability="0.9325" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1236.5371">
</peptide>
<peptide peptide_sequence="DTASLVLLEEASEWR" charge="2" initial_probability="0.9641" nsp_adjusted_probability="0.9641" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1717.8522">
</peptide>
<peptide peptide_sequence="EACTENAPNAMYWGMR" charge="3" initial_probability="0.8672" nsp_adjusted_probability="0.8672" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1899.7702">
<modification_info modified_peptide="EACTENAPNAMYWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EACTENAPNAMYWGMR" charge="2" initial_probability="0.9856" nsp_adjusted_probability="0.9856" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1915.7651">
<modification_info modified_peptide="EACTENAPNAM[147]YWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="11" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ELHALETLVTVTEYSSWVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="5" is_contributing_evidence="Y" calc_neutral_pep_mass="2204.1365">
</peptide>
<peptide peptide_sequence="ELHALETLVTVTEYSSWVK" charge="3" initial_probability="0.9946" nsp_adjusted_probability="0.9946" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2204.1365">
</peptide>
<peptide peptide_sequence="EYWDLQQK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="11" is_contributing_evidence="Y" calc_neutral_pep_mass="1108.5189">
</peptide>
<peptide peptide_sequence="EYWDLQQK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="5" is_contributing_evidence="Y" calc_neutral_pep_mass="1108.5189">
</peptide>
<peptide peptide_sequence="GPWQEQMK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1002.4593">
</peptide>
<peptide peptide_sequence="GPWQEQMK" charge="3" initial_probability="0.9239" nsp_adjusted_probability="0.9239" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1002.4593">
</peptide>
<peptide peptide_sequence="LFGGGDAR" charge="2" initial_probability="0.6191" nsp_adjusted_probability="0.6191" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="791.3926">
</peptide>
<peptide peptide_sequence="LLNALMQK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="945.5317">
<modification_info modified_peptide="LLNALM[147]QK">
<mod_aminoacid_mass position="6" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SPFELVWNWEYSQGVLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="15" is_contributing_evidence="Y" calc_neutral_pep_mass="2109.0319">
</peptide>
<peptide peptide_sequence="SPFELVWNWEYSQGVLR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="2109.0319">
</peptide>
<peptide peptide_sequence="TANADPLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="8" is_contributing_evidence="Y" calc_neutral_pep_mass="856.4403">
</peptide>
<peptide peptide_sequence="VWDESTELGSYSTQSPTCR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="9" is_contributing_evidence="Y" calc_neutral_pep_mass="2201.9535">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VWDESTELGSYSTQSPTCR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="17.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="2201.9535">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="4" probability="1.0000">
<protein protein_name="sp|P75995|SIM8_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="DFGDTYVQVEK+DGAYSDPCPLNANAADK+DYEAVPQAVPAAELSHLDTDR+GGTASDVVFEFER+GHLAAVQNQLFPGAK+GLTGTDHDMAGVVQVR" group_sibling_id="a" total_number_peptides="8">
<parameter name="prot_length" value="315"/>
<annotation protein_description="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1"/>
<indistinguishable_protein protein_name="sp|P63181|SIM9_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="DFGDTYVQVEK" charge="2" initial_probability="0.9989" nsp_adjusted_probability="0.9989" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1299.5983">
</peptide>
<peptide peptide_sequence="DGAYSDPCPLNANAADK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1777.7577">
<modification_info modified_peptide="DGAYSDPCPLNANAADK">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DYEAVPQAVPAAELSHLDTDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2296.0971">
</peptide>
<peptide peptide_sequence="GGTASDVVFEFER" charge="2" initial_probability="0.9600" nsp_adjusted_probability="0.9600" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1412.6572">
</peptide>
<peptide peptide_sequence="GHLAAVQNQLFPGAK" charge="2" initial_probability="0.9847" nsp_adjusted_probability="0.9847" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1549.8365">
</peptide>
<peptide peptide_sequence="GLTGTDHDMAGVVQVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1670.8046">
<modification_info modified_peptide="GLTGTDHDM[147]AGVVQVR">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="5" probability="1.0000">
<protein protein_name="sp|P71861|SIM6_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="ATSQVNFLLGWDVFEER+AVLFSGAGSVEDGQSEQMR+DCVELFHYK+EGWLSGGK+LDLLGQAETPSYPGAR+STCLPCESEGTK+TAVEADSR+TEPLLWVLDEDLLER+TLVLHPASFSGGSEGGMWR+VCTANAMAETANLFAEDEK+VESVLGHSK" group_sibling_id="a" total_number_peptides="14">
<parameter name="prot_length" value="853"/>
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
<indistinguishable_protein protein_name="tr|O80855|O80855_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="ATSQVNFLLGWDVFEER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2009.9847">
</peptide>
<peptide peptide_sequence="ATSQVNFLLGWDVFEER" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2009.9847">
</peptide>
<peptide peptide_sequence="AVLFSGAGSVEDGQSEQMR" charge="2" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1966.9054">
</peptide>
<peptide peptide_sequence="DCVELFHYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1209.5488">
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EGWLSGGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="832.4079">
</peptide>
<peptide peptide_sequence="LDLLGQAETPSYPGAR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1686.8577">
</peptide>
<peptide peptide_sequence="LDLLGQAETPSYPGAR" charge="3" initial_probability="0.6066" nsp_adjusted_probability="0.6066" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1686.8577">
</peptide>
<peptide peptide_sequence="STCLPCESEGTK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1367.5697">
<modification_info modified_peptide="STCLPCESEGTK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TAVEADSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="847.4035">
</peptide>
<peptide peptide_sequence="TEPLLWVLDEDLLER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1839.9618">
</peptide>
<peptide peptide_sequence="TLVLHPASFSGGSEGGMWR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1987.9574">
</peptide>
<peptide peptide_sequence="VCTANAMAETANLFAEDEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2083.9190">
<modification_info modified_peptide="VCTANAMAETANLFAEDEK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VESVLGHSK" charge="2" initial_probability="0.9926" nsp_adjusted_probability="0.9926" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="954.5134">
</peptide>
</protein>
</protein_group>
<protein_group group_number="6" probability="1.0000">
<protein protein_name="sp|P60507|SIM7_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="EEGSQDEEK+GAYCETFPR+SQLSWTTSGEQCYVAQWGQQQR+VAGHFQEVGK+VQLDGPSVNQGEQWSADLLSVK+VYLEFQVR" group_sibling_id="a" total_number_peptides="9">
<parameter name="prot_length" value="243"/>
<annotation protein_description="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1"/>
<indistinguishable_protein protein_name="tr|Q60842|Q60842_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="EEGSQDEEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1049.4149">
</peptide>
<peptide peptide_sequence="GAYCETFPR" charge="2" initial_probability="0.8979" nsp_adjusted_probability="0.8979" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1099.4757">
<modification_info modified_peptide="GAYCETFPR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SQLSWTTSGEQCYVAQWGQQQR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2627.1823">
<modification_info modified_peptide="SQLSWTTSGEQCYVAQWGQQQR">
<mod_aminoacid_mass position="12" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VAGHFQEVGK" charge="3" initial_probability="0.9002" nsp_adjusted_probability="0.9002" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1070.5509">
</peptide>
<peptide peptide_sequence="VQLDGPSVNQGEQWSADLLSVK" charge="2" initial_probability="0.9961" nsp_adjusted_probability="0.9961" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2369.1863">
</peptide>
<peptide peptide_sequence="VYLEFQVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="5.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1052.5655">
</peptide>
</protein>
<protein protein_name="sp|P21601|SIM5_SIMEX" n_indistinguishable_proteins="2" probability="0.0000" unique_stripped_peptides="EEGSQDEEK+VAGHFQEVGK+VQLDGPSVNQGEQWSADLLSVK+VYLEFQVR" group_sibling_id="b" total_number_peptides="6">
<parameter name="prot_length" value="237"/>
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
<indistinguishable_protein protein_name="tr|O56088|O56088_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="EEGSQDEEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="1049.4149">
</peptide>
<peptide peptide_sequence="VAGHFQEVGK" charge="3" initial_probability="0.9002" nsp_adjusted_probability="0.9002" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1070.5509">
</peptide>
<peptide peptide_sequence="VQLDGPSVNQGEQWSADLLSVK" charge="2" initial_probability="0.9961" nsp_adjusted_probability="0.9961" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2369.1863">
</peptide>
<peptide peptide_sequence="VYLEFQVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1052.5655">
</peptide>
</protein>
<protein protein_name="tr|Q96851|Q96851_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="VAGHFQEVGK+VQLDGPSVNQGEQWSADLLSVK+VYLEFQVR" group_sibling_id="c" total_number_peptides="3">
<parameter name="prot_length" value="204"/>
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
<peptide peptide_sequence="VAGHFQEVGK" charge="3" initial_probability="0.9002" nsp_adjusted_probability="0.9002" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1070.5509">
</peptide>
<peptide peptide_sequence="VQLDGPSVNQGEQWSADLLSVK" charge="2" initial_probability="0.9961" nsp_adjusted_probability="0.9961" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2369.1863">
</peptide>
<peptide peptide_sequence="VYLEFQVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1052.5655">
</peptide>
</protein>
</protein_group>
<protein_group group_number="7" probability="1.0000">
<protein protein_name="sp|P29657|SIM3_SIMEX" n_indistinguishable_proteins="3" probability="1.0000" unique_stripped_peptides="LDATSPLLQANSGLEFVGSR+LWACDYSCSLQEGGR+TGPPAPLSWPETAHK+VLELQFMDFGAMVPPTVR" group_sibling_id="a" total_number_peptides="5">
<parameter name="prot_length" value="349"/>
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
<indistinguishable_protein protein_name="tr|O49673|O49673_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|Q20441|Q20441_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="LDATSPLLQANSGLEFVGSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2074.0694">
</peptide>
<peptide peptide_sequence="LWACDYSCSLQEGGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1800.7559">
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TGPPAPLSWPETAHK" charge="2" initial_probability="0.7429" nsp_adjusted_probability="0.7429" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1587.8045">
</peptide>
<peptide peptide_sequence="VLELQFMDFGAMVPPTVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="3.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2049.0427">
</peptide>
</protein>
</protein_group>
<protein_group group_number="8" probability="1.0000">
<protein protein_name="sp|P11906|SIM15_SIMEX" n_indistinguishable_proteins="3" probability="1.0000" unique_stripped_peptides="AGVQPTAVETQTFR+ATSQVNFLLGWDVFEER+DADTSMEVTQLCPPPAEGNR+DCVELFHYK+EGWLSGGK+STCLPCESEGTK+SVVTLQVGDR+TAVEADSR+TLVLHPASFSGGSEGGMWR+VCTANAMAETANLFAEDEK" group_sibling_id="a" total_number_peptides="11">
<parameter name="prot_length" value="854"/>
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
<indistinguishable_protein protein_name="tr|Q84756|Q84756_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|O70885|O70885_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="AGVQPTAVETQTFR" charge="2" initial_probability="0.9981" nsp_adjusted_probability="0.9981" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1503.7681">
</peptide>
<peptide peptide_sequence="ATSQVNFLLGWDVFEER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2009.9847">
</peptide>
<peptide peptide_sequence="ATSQVNFLLGWDVFEER" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2009.9847">
</peptide>
<peptide peptide_sequence="DADTSMEVTQLCPPPAEGNR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2202.9521">
<modification_info modified_peptide="DADTSM[147]EVTQLCPPPAEGNR">
<mod_aminoacid_mass position="6" mass="147.035400"/>
<mod_aminoacid_mass position="12" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DCVELFHYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1209.5488">
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EGWLSGGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="832.4079">
</peptide>
<peptide peptide_sequence="STCLPCESEGTK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1367.5697">
<modification_info modified_peptide="STCLPCESEGTK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SVVTLQVGDR" charge="2" initial_probability="0.5807" nsp_adjusted_probability="0.5807" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1072.5876">
</peptide>
<peptide peptide_sequence="TAVEADSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="847.4035">
</peptide>
<peptide peptide_sequence="TLVLHPASFSGGSEGGMWR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1987.9574">
</peptide>
<peptide peptide_sequence="VCTANAMAETANLFAEDEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="10.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2083.9190">
<modification_info modified_peptide="VCTANAMAETANLFAEDEK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="9" probability="0.9998">
<protein protein_name="sp|P43717|SIM13_SIMEX" n_indistinguishable_proteins="4" probability="0.9998" unique_stripped_peptides="GWVEAEELLDDVSQVTWETK+STGLEYLSQSLR" group_sibling_id="a" total_number_peptides="2">
<parameter name="prot_length" value="669"/>
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
<indistinguishable_protein protein_name="tr|O15377|O15377_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|Q40226|Q40226_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="sp|P77234|SIM14_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="GWVEAEELLDDVSQVTWETK" charge="2" initial_probability="0.9672" nsp_adjusted_probability="0.9672" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2333.1063">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="2" initial_probability="0.9995" nsp_adjusted_probability="0.9995" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1352.6936">
</peptide>
</protein>
</protein_group>
<protein_group group_number="10" probability="0.9950">
<protein protein_name="sp|P51711|SIM10_SIMEX" n_indistinguishable_proteins="1" probability="0.9950" unique_stripped_peptides="LQYVASWPDLSSCDGPNSVLGR" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="406"/>
<annotation protein_description="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1"/>
<peptide peptide_sequence="LQYVASWPDLSSCDGPNSVLGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2420.1430">
<modification_info modified_peptide="LQYVASWPDLSSCDGPNSVLGR">
<mod_aminoacid_mass position="13" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="11" probability="0.9931">
<protein protein_name="rev_sp|P66215|SIM11_SIMEX" n_indistinguishable_proteins="3" probability="0.9931" unique_stripped_peptides="SMVHDVTVPQGLAGAYGTR" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="439"/>
<annotation protein_description="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1"/>
<indistinguishable_protein protein_name="rev_tr|O80018|O80018_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="rev_tr|Q92699|Q92699_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM11&gt; &amp; kin OS=Simulatus exempli GN=SIM11 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="SMVHDVTVPQGLAGAYGTR" charge="2" initial_probability="0.9981" nsp_adjusted_probability="0.9981" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1973.9629">
<modification_info modified_peptide="SM[147]VHDVTVPQGLAGAYGTR">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="12" probability="0.7376">
<protein protein_name="sp|P94448|SIM20_SIMEX" n_indistinguishable_proteins="2" probability="0.7376" unique_stripped_peptides="GQEPMGVLLAR" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="225"/>
<annotation protein_description="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1"/>
<indistinguishable_protein protein_name="tr|Q66127|Q66127_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="GQEPMGVLLAR" charge="3" initial_probability="0.7413" nsp_adjusted_probability="0.7413" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1169.6227">
</peptide>
</protein>
</protein_group>
<protein_group group_number="13" probability="0.4396">
<protein protein_name="rev_sp|P75995|SIM8_SIMEX" n_indistinguishable_proteins="2" probability="0.4396" unique_stripped_peptides="GSFALLEWEELELLQVCGK" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="315"/>
<annotation protein_description="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1"/>
<indistinguishable_protein protein_name="rev_sp|P63181|SIM9_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="GSFALLEWEELELLQVCGK" charge="2" initial_probability="0.4418" nsp_adjusted_probability="0.4418" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2220.1136">
<modification_info modified_peptide="GSFALLEWEELELLQVCGK">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
</protein_summary>
