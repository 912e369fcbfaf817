<?xml version="1.0" encoding="UTF-8"?>
<protein_summary xmlns="http://regis-web.systemsbiology.net/protXML" summary_xml="/data/interact-COMBINED.prot.xml">
<protein_summary_header reference_database="/data/proteins.fasta" residue_substitution_list="I -> L" source_files="/data/interact-control_001.pep.xml /data/interact-treated_001.pep.xml /data/interact-control_002.pep.xml /data/interact-treated_002.pep.xml" source_files_alt="/data/interact-control_001.pep.xml /data/interact-treated_001.pep.xml /data/interact-control_002.pep.xml /data/interact-treated_002.pep.xml" min_peptide_probability="0.20" min_peptide_weight="0.50" num_predicted_correct_prots="0" num_input_1_spectra="0" num_input_2_spectra="0" num_input_3_spectra="0" num_input_4_spectra="0" num_input_5_spectra="0" initial_min_peptide_prob="0.05" total_no_spectrum_ids="582" sample_enzyme="trypsin">
<program_details analysis="proteinprophet" time="2020-01-01T00:00:00" version="simulated">
<proteinprophet_details occam_flag="Y" groups_flag="Y" degen_flag="Y" nsp_flag="Y" initial_peptide_wt_iters="1" nsp_distribution_iters="1" final_peptide_wt_iters="2" run_options="XML"/>
</program_details>
</protein_summary_header>
<dataset_derivation generation_no="0"/>
<protein_group group_number="1" probability="1.0000">
<protein protein_name="sp|P15317|SIM12_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="AAQPHPVPR+ADHFATDPSQGYNSAFEPGPR+AGESEADGQR+DASECPEHSWR+DELTGYVAEQR+DGLSFEVWLYNTVVASEGR+DLEDSGQLTNQDMSEDK+DLPQWGEGFHGSTR+DSYFQSGELR+EGVVNGWQNVPDCER+ELEASSALTASQQPLLGR+GALLDLCDVASYAAAPDR+GPQDAYLVDK+GPQSVPCTMVQGGR+GSLEDLLGR+LCHGENWQEDLYSTSDCQR+LGSQNDSPLGLMR+LHQDEAETPFQQTLQK+LSTLVTGPLPSMSVLLMR+LVFLDYAMLASASPER+SATASTYPHK+SEPTLSHHTYNTGK+SPGVEPDVTADPLTENR+TGTPMFLCEDLGGWHGSLSTSK+THDSGLVHALAAFVPMVAEK+TLLFSYETEDEFGEEPVFASR+TPEAFLYEQFR+VASTQYSCR" group_sibling_id="a" total_number_peptides="58">
<parameter name="prot_length" value="1117"/>
<annotation protein_description="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1"/>
<peptide peptide_sequence="AAQPHPVPR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="971.5301">
</peptide>
<peptide peptide_sequence="ADHFATDPSQGYNSAFEPGPR" charge="2" initial_probability="0.8971" nsp_adjusted_probability="0.8971" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2262.9930">
</peptide>
<peptide peptide_sequence="AGESEADGQR" charge="3" initial_probability="0.9996" nsp_adjusted_probability="0.9996" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1018.4315">
</peptide>
<peptide peptide_sequence="DASECPEHSWR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1372.5466">
<modification_info modified_peptide="DASECPEHSWR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DELTGYVAEQR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1279.6044">
</peptide>
<peptide peptide_sequence="DGLSFEVWLYNTVVASEGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2141.0429">
</peptide>
<peptide peptide_sequence="DGLSFEVWLYNTVVASEGR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2141.0429">
</peptide>
<peptide peptide_sequence="DLEDSGQLTNQDMSEDK" charge="2" initial_probability="0.9951" nsp_adjusted_probability="0.9951" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1923.8004">
</peptide>
<peptide peptide_sequence="DLPQWGEGFHGSTR" charge="2" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1585.7273">
</peptide>
<peptide peptide_sequence="DSYFQSGELR" charge="2" initial_probability="0.9519" nsp_adjusted_probability="0.9519" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1200.5411">
</peptide>
<peptide peptide_sequence="EGVVNGWQNVPDCER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1757.7791">
<modification_info modified_peptide="EGVVNGWQNVPDCER">
<mod_aminoacid_mass position="13" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ELEASSALTASQQPLLGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1869.9796">
</peptide>
<peptide peptide_sequence="ELEASSALTASQQPLLGR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1869.9796">
</peptide>
<peptide peptide_sequence="GALLDLCDVASYAAAPDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1876.8989">
<modification_info modified_peptide="GALLDLCDVASYAAAPDR">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="10" is_contributing_evidence="Y" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="GPQSVPCTMVQGGR" charge="2" initial_probability="0.9273" nsp_adjusted_probability="0.9273" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1472.6864">
<modification_info modified_peptide="GPQSVPCTMVQGGR">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GSLEDLLGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="6" is_contributing_evidence="Y" calc_neutral_pep_mass="958.5083">
</peptide>
<peptide peptide_sequence="LCHGENWQEDLYSTSDCQR" charge="2" initial_probability="0.9988" nsp_adjusted_probability="0.9988" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2396.9750">
<modification_info modified_peptide="LCHGENWQEDLYSTSDCQR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LCHGENWQEDLYSTSDCQR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2396.9750">
<modification_info modified_peptide="LCHGENWQEDLYSTSDCQR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LGSQNDSPLGLMR" charge="3" initial_probability="0.5057" nsp_adjusted_probability="0.5057" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1386.6925">
</peptide>
<peptide peptide_sequence="LHQDEAETPFQQTLQK" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="Y" calc_neutral_pep_mass="1911.9326">
</peptide>
<peptide peptide_sequence="LHQDEAETPFQQTLQK" charge="3" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1911.9326">
</peptide>
<peptide peptide_sequence="LSTLVTGPLPSMSVLLMR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1914.0682">
</peptide>
<peptide peptide_sequence="LVFLDYAMLASASPER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1781.9022">
</peptide>
<peptide peptide_sequence="SATASTYPHK" charge="2" initial_probability="0.9109" nsp_adjusted_probability="0.9109" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1061.5142">
</peptide>
<peptide peptide_sequence="SEPTLSHHTYNTGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1570.7376">
</peptide>
<peptide peptide_sequence="SPGVEPDVTADPLTENR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1795.8588">
</peptide>
<peptide peptide_sequence="TGTPMFLCEDLGGWHGSLSTSK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2380.0827">
<modification_info modified_peptide="TGTPMFLCEDLGGWHGSLSTSK">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TGTPMFLCEDLGGWHGSLSTSK" charge="2" initial_probability="0.3947" nsp_adjusted_probability="0.3947" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2396.0776">
<modification_info modified_peptide="TGTPM[147]FLCEDLGGWHGSLSTSK">
<mod_aminoacid_mass position="5" mass="147.035400"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="THDSGLVHALAAFVPMVAEK" charge="2" initial_probability="0.9293" nsp_adjusted_probability="0.9293" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2092.0775">
</peptide>
<peptide peptide_sequence="TLLFSYETEDEFGEEPVFASR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2465.1274">
</peptide>
<peptide peptide_sequence="TLLFSYETEDEFGEEPVFASR" charge="3" initial_probability="0.6756" nsp_adjusted_probability="0.6756" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2465.1274">
</peptide>
<peptide peptide_sequence="TPEAFLYEQFR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1399.6772">
</peptide>
<peptide peptide_sequence="VASTQYSCR" charge="2" initial_probability="0.9904" nsp_adjusted_probability="0.9904" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1070.4815">
<modification_info modified_peptide="VASTQYSCR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VASTQYSCR" charge="3" initial_probability="0.4856" nsp_adjusted_probability="0.4856" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="35.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1070.4815">
<modification_info modified_peptide="VASTQYSCR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
<protein protein_name="tr|O92905|O92905_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="AAQPHPVPR+ADHFATDPSQGYNSAFEPGPR+AGESEADGQR+DGLSFEVWLYNTVVASEGR+DLEDSGQLTNQDMSEDK+DLPQWGEGFHGSTR+DSYFQSGELR+EGVVNGWQNVPDCER+ELEASSALTASQQPLLGR+GALLDLCDVASYAAAPDR+GPQDAYLVDK+GPQSVPCTMVQGGR+GSLEDLLGR+LCHGENWQEDLYSTSDCQR+LGSQNDSPLGLMR+LHQDEAETPFQQTLQK+LSTLVTGPLPSMSVLLMR+LVFLDYAMLASASPER+SATASTYPHK+SEPTLSHHTYNTGK+SPGVEPDVTADPLTENR+THDSGLVHALAAFVPMVAEK+TLLFSYETEDEFGEEPVFASR+TPEAFLYEQFR+VASTQYSCR" group_sibling_id="b" total_number_peptides="54">
<parameter name="prot_length" value="1073"/>
<annotation protein_description="Simulated protein &lt;SIM12&gt; &amp; kin OS=Simulatus exempli GN=SIM12 PE=1"/>
<peptide peptide_sequence="AAQPHPVPR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="971.5301">
</peptide>
<peptide peptide_sequence="ADHFATDPSQGYNSAFEPGPR" charge="2" initial_probability="0.8971" nsp_adjusted_probability="0.8971" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="2262.9930">
</peptide>
<peptide peptide_sequence="AGESEADGQR" charge="3" initial_probability="0.9996" nsp_adjusted_probability="0.9996" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1018.4315">
</peptide>
<peptide peptide_sequence="DGLSFEVWLYNTVVASEGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2141.0429">
</peptide>
<peptide peptide_sequence="DGLSFEVWLYNTVVASEGR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2141.0429">
</peptide>
<peptide peptide_sequence="DLEDSGQLTNQDMSEDK" charge="2" initial_probability="0.9951" nsp_adjusted_probability="0.9951" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1923.8004">
</peptide>
<peptide peptide_sequence="DLPQWGEGFHGSTR" charge="2" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1585.7273">
</peptide>
<peptide peptide_sequence="DSYFQSGELR" charge="2" initial_probability="0.9519" nsp_adjusted_probability="0.9519" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1200.5411">
</peptide>
<peptide peptide_sequence="EGVVNGWQNVPDCER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1757.7791">
<modification_info modified_peptide="EGVVNGWQNVPDCER">
<mod_aminoacid_mass position="13" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ELEASSALTASQQPLLGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="1869.9796">
</peptide>
<peptide peptide_sequence="ELEASSALTASQQPLLGR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1869.9796">
</peptide>
<peptide peptide_sequence="GALLDLCDVASYAAAPDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1876.8989">
<modification_info modified_peptide="GALLDLCDVASYAAAPDR">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="10" is_contributing_evidence="N" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="GPQDAYLVDK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1104.5451">
</peptide>
<peptide peptide_sequence="GPQSVPCTMVQGGR" charge="2" initial_probability="0.9273" nsp_adjusted_probability="0.9273" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1472.6864">
<modification_info modified_peptide="GPQSVPCTMVQGGR">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GSLEDLLGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="6" is_contributing_evidence="N" calc_neutral_pep_mass="958.5083">
</peptide>
<peptide peptide_sequence="LCHGENWQEDLYSTSDCQR" charge="2" initial_probability="0.9988" nsp_adjusted_probability="0.9988" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2396.9750">
<modification_info modified_peptide="LCHGENWQEDLYSTSDCQR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LCHGENWQEDLYSTSDCQR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2396.9750">
<modification_info modified_peptide="LCHGENWQEDLYSTSDCQR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LGSQNDSPLGLMR" charge="3" initial_probability="0.5057" nsp_adjusted_probability="0.5057" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1386.6925">
</peptide>
<peptide peptide_sequence="LHQDEAETPFQQTLQK" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="N" calc_neutral_pep_mass="1911.9326">
</peptide>
<peptide peptide_sequence="LHQDEAETPFQQTLQK" charge="3" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1911.9326">
</peptide>
<peptide peptide_sequence="LSTLVTGPLPSMSVLLMR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1914.0682">
</peptide>
<peptide peptide_sequence="LVFLDYAMLASASPER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1781.9022">
</peptide>
<peptide peptide_sequence="SATASTYPHK" charge="2" initial_probability="0.9109" nsp_adjusted_probability="0.9109" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1061.5142">
</peptide>
<peptide peptide_sequence="SEPTLSHHTYNTGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1570.7376">
</peptide>
<peptide peptide_sequence="SPGVEPDVTADPLTENR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1795.8588">
</peptide>
<peptide peptide_sequence="THDSGLVHALAAFVPMVAEK" charge="2" initial_probability="0.9293" nsp_adjusted_probability="0.9293" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2092.0775">
</peptide>
<peptide peptide_sequence="TLLFSYETEDEFGEEPVFASR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="2465.1274">
</peptide>
<peptide peptide_sequence="TLLFSYETEDEFGEEPVFASR" charge="3" initial_probability="0.6756" nsp_adjusted_probability="0.6756" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2465.1274">
</peptide>
<peptide peptide_sequence="TPEAFLYEQFR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1399.6772">
</peptide>
<peptide peptide_sequence="VASTQYSCR" charge="2" initial_probability="0.9904" nsp_adjusted_probability="0.9904" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1070.4815">
<modification_info modified_peptide="VASTQYSCR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VASTQYSCR" charge="3" initial_probability="0.4856" nsp_adjusted_probability="0.4856" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1070.4815">
<modification_info modified_peptide="VASTQYSCR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="2" probability="1.0000">
<protein protein_name="sp|P34087|SIM4_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="ADSLPLAALLEVGLSK+AEAVATNEENVQVTLLGK+AGLTQDTPVR+AVVTTLEGASDSWALK+DLVQEVAAHEHYK+DPEATLVGQDMAYETNR+EDEPELLYTAEEEQQGCR+ESAQPLATGASVEPMAFSETR+GACGMVYVQNSPYASWSPLSR+GGEGTLGDSEK+GGSAPVGQAVAQR+GMSVSEPFNDHATDEMLNTTR+GNLSLWPMELTSTK+GTLSLAQAQDQSVNECVQDELR+LVELTLWALLTR+SGVVNSEHDK+SSHMSEPEPDR+STMVFLLEGAEK+TPAETSDQTYALADEDEPK+TTTPLVLEWTEK+VDPDFDWK+VEAQGETEMTLSK+VEDCVNLHK+VNSSLGSSTCTDEFELK+VQDQQFGDTPR+VSMAPLVNR" group_sibling_id="a" total_number_peptides="81">
<parameter name="prot_length" value="728"/>
<annotation protein_description="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1"/>
<peptide peptide_sequence="ADSLPLAALLEVGLSK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1595.9134">
</peptide>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="6" is_contributing_evidence="Y" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="AGLTQDTPVR" charge="2" initial_probability="0.9972" nsp_adjusted_probability="0.9972" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1056.5564">
</peptide>
<peptide peptide_sequence="AGLTQDTPVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1056.5564">
</peptide>
<peptide peptide_sequence="AVVTTLEGASDSWALK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1646.8515">
</peptide>
<peptide peptide_sequence="DLVQEVAAHEHYK" charge="2" initial_probability="0.9984" nsp_adjusted_probability="0.9984" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1537.7525">
</peptide>
<peptide peptide_sequence="DLVQEVAAHEHYK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1537.7525">
</peptide>
<peptide peptide_sequence="DPEATLVGQDMAYETNR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1908.8523">
</peptide>
<peptide peptide_sequence="EDEPELLYTAEEEQQGCR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2194.9324">
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EDEPELLYTAEEEQQGCR" charge="3" initial_probability="0.9902" nsp_adjusted_probability="0.9902" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2194.9324">
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ESAQPLATGASVEPMAFSETR" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2178.0263">
</peptide>
<peptide peptide_sequence="GACGMVYVQNSPYASWSPLSR" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2329.0620">
<modification_info modified_peptide="GACGMVYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GACGMVYVQNSPYASWSPLSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2345.0569">
<modification_info modified_peptide="GACGM[147]VYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="5" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GGEGTLGDSEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1048.4672">
</peptide>
<peptide peptide_sequence="GGSAPVGQAVAQR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1196.6261">
</peptide>
<peptide peptide_sequence="GGSAPVGQAVAQR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1196.6261">
</peptide>
<peptide peptide_sequence="GMSVSEPFNDHATDEMLNTTR" charge="2" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2367.0107">
<modification_info modified_peptide="GM[147]SVSEPFNDHATDEMLNTTR">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GNLSLWPMELTSTK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1575.7967">
</peptide>
<peptide peptide_sequence="GNLSLWPMELTSTK" charge="3" initial_probability="0.9796" nsp_adjusted_probability="0.9796" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1575.7967">
</peptide>
<peptide peptide_sequence="GNLSLWPMELTSTK" charge="2" initial_probability="0.3426" nsp_adjusted_probability="0.3426" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1591.7916">
<modification_info modified_peptide="GNLSLWPM[147]ELTSTK">
<mod_aminoacid_mass position="8" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GTLSLAQAQDQSVNECVQDELR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="2460.1551">
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GTLSLAQAQDQSVNECVQDELR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="2460.1551">
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LVELTLWALLTR" charge="2" initial_probability="0.6864" nsp_adjusted_probability="0.6864" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1426.8547">
</peptide>
<peptide peptide_sequence="LVELTLWALLTR" charge="3" initial_probability="0.9996" nsp_adjusted_probability="0.9996" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1426.8547">
</peptide>
<peptide peptide_sequence="SGVVNSEHDK" charge="2" initial_probability="0.9996" nsp_adjusted_probability="0.9996" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1070.4992">
</peptide>
<peptide peptide_sequence="SSHMSEPEPDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1270.5248">
</peptide>
<peptide peptide_sequence="SSHMSEPEPDR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1270.5248">
</peptide>
<peptide peptide_sequence="STMVFLLEGAEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1323.6744">
</peptide>
<peptide peptide_sequence="STMVFLLEGAEK" charge="2" initial_probability="0.9534" nsp_adjusted_probability="0.9534" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1339.6693">
<modification_info modified_peptide="STM[147]VFLLEGAEK">
<mod_aminoacid_mass position="3" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TPAETSDQTYALADEDEPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2079.9120">
</peptide>
<peptide peptide_sequence="TTTPLVLEWTEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1416.7500">
</peptide>
<peptide peptide_sequence="VDPDFDWK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="12" is_contributing_evidence="Y" calc_neutral_pep_mass="1020.4552">
</peptide>
<peptide peptide_sequence="VDPDFDWK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1020.4552">
</peptide>
<peptide peptide_sequence="VEAQGETEMTLSK" charge="2" initial_probability="0.9991" nsp_adjusted_probability="0.9991" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1421.6708">
</peptide>
<peptide peptide_sequence="VEDCVNLHK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1112.5284">
<modification_info modified_peptide="VEDCVNLHK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VNSSLGSSTCTDEFELK" charge="2" initial_probability="0.9947" nsp_adjusted_probability="0.9947" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1872.8411">
<modification_info modified_peptide="VNSSLGSSTCTDEFELK">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VNSSLGSSTCTDEFELK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1872.8411">
<modification_info modified_peptide="VNSSLGSSTCTDEFELK">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="Y" calc_neutral_pep_mass="1289.6000">
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="3" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1289.6000">
</peptide>
<peptide peptide_sequence="VSMAPLVNR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="40.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1001.5328">
<modification_info modified_peptide="VSM[147]APLVNR">
<mod_aminoacid_mass position="3" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
<protein protein_name="tr|O49575|O49575_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="ADSLPLAALLEVGLSK+AEAVATNEENVQVTLLGK+AGLTQDTPVR+AVVTTLEGASDSWALK+DLVQEVAAHEHYK+DPEATLVGQDMAYETNR+EDEPELLYTAEEEQQGCR+ESAQPLATGASVEPMAFSETR+GACGMVYVQNSPYASWSPLSR+GGEGTLGDSEK+GGSAPVGQAVAQR+GMSVSEPFNDHATDEMLNTTR+GTLSLAQAQDQSVNECVQDELR+LVELTLWALLTR+SGVVNSEHDK+SSHMSEPEPDR+STMVFLLEGAEK+TPAETSDQTYALADEDEPK+TTTPLVLEWTEK+VEAQGETEMTLSK+VEDCVNLHK+VNSSLGSSTCTDEFELK+VQDQQFGDTPR" group_sibling_id="b" total_number_peptides="61">
<parameter name="prot_length" value="693"/>
<annotation protein_description="Simulated protein &lt;SIM4&gt; &amp; kin OS=Simulatus exempli GN=SIM4 PE=1"/>
<peptide peptide_sequence="ADSLPLAALLEVGLSK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1595.9134">
</peptide>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="6" is_contributing_evidence="N" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="AEAVATNEENVQVTLLGK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="1884.9792">
</peptide>
<peptide peptide_sequence="AGLTQDTPVR" charge="2" initial_probability="0.9972" nsp_adjusted_probability="0.9972" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1056.5564">
</peptide>
<peptide peptide_sequence="AGLTQDTPVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1056.5564">
</peptide>
<peptide peptide_sequence="AVVTTLEGASDSWALK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1646.8515">
</peptide>
<peptide peptide_sequence="DLVQEVAAHEHYK" charge="2" initial_probability="0.9984" nsp_adjusted_probability="0.9984" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1537.7525">
</peptide>
<peptide peptide_sequence="DLVQEVAAHEHYK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1537.7525">
</peptide>
<peptide peptide_sequence="DPEATLVGQDMAYETNR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1908.8523">
</peptide>
<peptide peptide_sequence="EDEPELLYTAEEEQQGCR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="2194.9324">
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EDEPELLYTAEEEQQGCR" charge="3" initial_probability="0.9902" nsp_adjusted_probability="0.9902" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2194.9324">
<modification_info modified_peptide="EDEPELLYTAEEEQQGCR">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ESAQPLATGASVEPMAFSETR" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2178.0263">
</peptide>
<peptide peptide_sequence="GACGMVYVQNSPYASWSPLSR" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2329.0620">
<modification_info modified_peptide="GACGMVYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GACGMVYVQNSPYASWSPLSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="2345.0569">
<modification_info modified_peptide="GACGM[147]VYVQNSPYASWSPLSR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="5" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GGEGTLGDSEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1048.4672">
</peptide>
<peptide peptide_sequence="GGSAPVGQAVAQR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1196.6261">
</peptide>
<peptide peptide_sequence="GGSAPVGQAVAQR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1196.6261">
</peptide>
<peptide peptide_sequence="GMSVSEPFNDHATDEMLNTTR" charge="2" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="2367.0107">
<modification_info modified_peptide="GM[147]SVSEPFNDHATDEMLNTTR">
<mod_aminoacid_mass position="2" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GTLSLAQAQDQSVNECVQDELR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="2460.1551">
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GTLSLAQAQDQSVNECVQDELR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="2460.1551">
<modification_info modified_peptide="GTLSLAQAQDQSVNECVQDELR">
<mod_aminoacid_mass position="16" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LVELTLWALLTR" charge="2" initial_probability="0.6864" nsp_adjusted_probability="0.6864" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1426.8547">
</peptide>
<peptide peptide_sequence="LVELTLWALLTR" charge="3" initial_probability="0.9996" nsp_adjusted_probability="0.9996" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1426.8547">
</peptide>
<peptide peptide_sequence="SGVVNSEHDK" charge="2" initial_probability="0.9996" nsp_adjusted_probability="0.9996" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1070.4992">
</peptide>
<peptide peptide_sequence="SSHMSEPEPDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1270.5248">
</peptide>
<peptide peptide_sequence="SSHMSEPEPDR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1270.5248">
</peptide>
<peptide peptide_sequence="STMVFLLEGAEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1323.6744">
</peptide>
<peptide peptide_sequence="STMVFLLEGAEK" charge="2" initial_probability="0.9534" nsp_adjusted_probability="0.9534" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1339.6693">
<modification_info modified_peptide="STM[147]VFLLEGAEK">
<mod_aminoacid_mass position="3" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TPAETSDQTYALADEDEPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2079.9120">
</peptide>
<peptide peptide_sequence="TTTPLVLEWTEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1416.7500">
</peptide>
<peptide peptide_sequence="VEAQGETEMTLSK" charge="2" initial_probability="0.9991" nsp_adjusted_probability="0.9991" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1421.6708">
</peptide>
<peptide peptide_sequence="VEDCVNLHK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1112.5284">
<modification_info modified_peptide="VEDCVNLHK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VNSSLGSSTCTDEFELK" charge="2" initial_probability="0.9947" nsp_adjusted_probability="0.9947" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1872.8411">
<modification_info modified_peptide="VNSSLGSSTCTDEFELK">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VNSSLGSSTCTDEFELK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1872.8411">
<modification_info modified_peptide="VNSSLGSSTCTDEFELK">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="N" calc_neutral_pep_mass="1289.6000">
</peptide>
<peptide peptide_sequence="VQDQQFGDTPR" charge="3" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="34.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="1289.6000">
</peptide>
</protein>
</protein_group>
<protein_group group_number="3" probability="1.0000">
<protein protein_name="sp|P51711|SIM10_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="ADVYTEGLHTVR+DLHTQLGNSSR+DPPSALLFSEVDTPLSLCSLPK+GLMWEVFSGVPLYTHR+GQGLSVNASVQR+LPNTAVLEWQLGPSWR+LQYVASWPDLSSCDGPNSVLGR+LYDQEAGSQAPFQGTPNDWR+STTETVPGTPLPSPSEK" group_sibling_id="a" total_number_peptides="12">
<parameter name="prot_length" value="406"/>
<annotation protein_description="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1"/>
<peptide peptide_sequence="ADVYTEGLHTVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1359.6783">
</peptide>
<peptide peptide_sequence="DLHTQLGNSSR" charge="2" initial_probability="0.8821" nsp_adjusted_probability="0.8821" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1226.6003">
</peptide>
<peptide peptide_sequence="DPPSALLFSEVDTPLSLCSLPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2385.2137">
<modification_info modified_peptide="DPPSALLFSEVDTPLSLCSLPK">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GLMWEVFSGVPLYTHR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1890.9450">
</peptide>
<peptide peptide_sequence="GLMWEVFSGVPLYTHR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1890.9450">
</peptide>
<peptide peptide_sequence="GQGLSVNASVQR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1214.6367">
</peptide>
<peptide peptide_sequence="LPNTAVLEWQLGPSWR" charge="2" initial_probability="0.8181" nsp_adjusted_probability="0.8181" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1865.9788">
</peptide>
<peptide peptide_sequence="LQYVASWPDLSSCDGPNSVLGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2420.1430">
<modification_info modified_peptide="LQYVASWPDLSSCDGPNSVLGR">
<mod_aminoacid_mass position="13" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LYDQEAGSQAPFQGTPNDWR" charge="2" initial_probability="0.9987" nsp_adjusted_probability="0.9987" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2279.0243">
</peptide>
<peptide peptide_sequence="STTETVPGTPLPSPSEK" charge="3" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1726.8625">
</peptide>
</protein>
</protein_group>
<protein_group group_number="4" probability="1.0000">
<protein protein_name="sp|P11906|SIM15_SIMEX" n_indistinguishable_proteins="3" probability="1.0000" unique_stripped_peptides="AFPESMCAPQWK+AGNQLTMADTTYHLGDGDCFK+AGVQPTAVETQTFR+ATSQVNFLLGWDVFEER+DADTSMEVTQLCPPPAEGNR+DCVELFHYK+DVLMLAFNGWVHCMPAATVR+EAYQLVLLSNWSGQDK+EGWLSGGK+GQEQDGEAER+LEPLSQDQK+LLAQCSDVGTPR+LLWTCVVLVQGFHVTAEDK+LVVGTVLPFAK+STCLPCESEGTK+SVVTLQVGDR+TAVEADSR+TCDYQLTADELDAPTMDR+TEAVAVGK+TLSEEYVR+TLVLHPASFSGGSEGGMWR+TVCEQNGCSVYTTWK+VCTANAMAETANLFAEDEK+VDDTFLVSPSSSNGGYK" group_sibling_id="a" total_number_peptides="39">
<parameter name="prot_length" value="854"/>
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
<indistinguishable_protein protein_name="tr|Q84756|Q84756_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<indistinguishable_protein protein_name="tr|O70885|O70885_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="AFPESMCAPQWK" charge="3" initial_probability="0.9695" nsp_adjusted_probability="0.9695" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1450.6373">
<modification_info modified_peptide="AFPESMCAPQWK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="AGNQLTMADTTYHLGDGDCFK" charge="3" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2313.9994">
<modification_info modified_peptide="AGNQLTMADTTYHLGDGDCFK">
<mod_aminoacid_mass position="19" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="AGNQLTMADTTYHLGDGDCFK" charge="2" initial_probability="0.9981" nsp_adjusted_probability="0.9981" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2329.9943">
<modification_info modified_peptide="AGNQLTM[147]ADTTYHLGDGDCFK">
<mod_aminoacid_mass position="7" mass="147.035400"/>
<mod_aminoacid_mass position="19" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="AGVQPTAVETQTFR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1503.7681">
</peptide>
<peptide peptide_sequence="ATSQVNFLLGWDVFEER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2009.9847">
</peptide>
<peptide peptide_sequence="ATSQVNFLLGWDVFEER" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2009.9847">
</peptide>
<peptide peptide_sequence="DADTSMEVTQLCPPPAEGNR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2202.9521">
<modification_info modified_peptide="DADTSM[147]EVTQLCPPPAEGNR">
<mod_aminoacid_mass position="6" mass="147.035400"/>
<mod_aminoacid_mass position="12" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DCVELFHYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1209.5488">
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DCVELFHYK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1209.5488">
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DVLMLAFNGWVHCMPAATVR" charge="2" initial_probability="0.6114" nsp_adjusted_probability="0.6114" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2287.1064">
<modification_info modified_peptide="DVLMLAFNGWVHCMPAATVR">
<mod_aminoacid_mass position="13" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EAYQLVLLSNWSGQDK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1849.9210">
</peptide>
<peptide peptide_sequence="EGWLSGGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="832.4079">
</peptide>
<peptide peptide_sequence="EGWLSGGK" charge="3" initial_probability="0.9881" nsp_adjusted_probability="0.9881" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="832.4079">
</peptide>
<peptide peptide_sequence="GQEQDGEAER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1117.4636">
</peptide>
<peptide peptide_sequence="LEPLSQDQK" charge="2" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1056.5451">
</peptide>
<peptide peptide_sequence="LLAQCSDVGTPR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1315.6554">
<modification_info modified_peptide="LLAQCSDVGTPR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LLAQCSDVGTPR" charge="3" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1315.6554">
<modification_info modified_peptide="LLAQCSDVGTPR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LLWTCVVLVQGFHVTAEDK" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2214.1507">
<modification_info modified_peptide="LLWTCVVLVQGFHVTAEDK">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LVVGTVLPFAK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1142.7063">
</peptide>
<peptide peptide_sequence="STCLPCESEGTK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1367.5697">
<modification_info modified_peptide="STCLPCESEGTK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="STCLPCESEGTK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1367.5697">
<modification_info modified_peptide="STCLPCESEGTK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SVVTLQVGDR" charge="2" initial_probability="0.5807" nsp_adjusted_probability="0.5807" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1072.5876">
</peptide>
<peptide peptide_sequence="TAVEADSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="847.4035">
</peptide>
<peptide peptide_sequence="TCDYQLTADELDAPTMDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2113.8932">
<modification_info modified_peptide="TCDYQLTADELDAPTMDR">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TEAVAVGK" charge="2" initial_probability="0.4184" nsp_adjusted_probability="0.4184" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="773.4283">
</peptide>
<peptide peptide_sequence="TLSEEYVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="995.4924">
</peptide>
<peptide peptide_sequence="TLVLHPASFSGGSEGGMWR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1987.9574">
</peptide>
<peptide peptide_sequence="TVCEQNGCSVYTTWK" charge="2" initial_probability="0.9841" nsp_adjusted_probability="0.9841" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1831.7869">
<modification_info modified_peptide="TVCEQNGCSVYTTWK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VCTANAMAETANLFAEDEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2083.9190">
<modification_info modified_peptide="VCTANAMAETANLFAEDEK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VDDTFLVSPSSSNGGYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="29.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1771.8264">
</peptide>
</protein>
</protein_group>
<protein_group group_number="5" probability="1.0000">
<protein protein_name="sp|P71861|SIM6_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="AGNQLTMADTTYHLGDGDCFK+ASVSSQSFEVK+ATSQVNFLLGWDVFEER+AVLFSGAGSVEDGQSEQMR+AVQAYENHQTVAPCLQFSR+DCVELFHYK+EAYQLVLLSNWSGQDK+EGWLSGGK+ETPVGVLR+GQEQDGEAER+GQPGADYLMQELALVK+LDLLGQAETPSYPGAR+LLAQCSDVGTPR+SACSGVQR+STCLPCESEGTK+SVMSECAGVYVTLHLTPTLTK+TAVEADSR+TEPLLWVLDEDLLER+TLSEEYVR+TLVLHPASFSGGSEGGMWR+TVCEQNGCSVYTTWK+VCTANAMAETANLFAEDEK+VDDTFLVSPSSSNGGYK+VESVLGHSK" group_sibling_id="a" total_number_peptides="46">
<parameter name="prot_length" value="853"/>
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
<indistinguishable_protein protein_name="tr|O80855|O80855_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="AGNQLTMADTTYHLGDGDCFK" charge="3" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2313.9994">
<modification_info modified_peptide="AGNQLTMADTTYHLGDGDCFK">
<mod_aminoacid_mass position="19" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="AGNQLTMADTTYHLGDGDCFK" charge="2" initial_probability="0.9981" nsp_adjusted_probability="0.9981" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2329.9943">
<modification_info modified_peptide="AGNQLTM[147]ADTTYHLGDGDCFK">
<mod_aminoacid_mass position="7" mass="147.035400"/>
<mod_aminoacid_mass position="19" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ASVSSQSFEVK" charge="2" initial_probability="0.9999" nsp_adjusted_probability="0.9999" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1167.5771">
</peptide>
<peptide peptide_sequence="ATSQVNFLLGWDVFEER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2009.9847">
</peptide>
<peptide peptide_sequence="ATSQVNFLLGWDVFEER" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2009.9847">
</peptide>
<peptide peptide_sequence="AVLFSGAGSVEDGQSEQMR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1966.9054">
</peptide>
<peptide peptide_sequence="AVQAYENHQTVAPCLQFSR" charge="3" initial_probability="0.9978" nsp_adjusted_probability="0.9978" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2218.0589">
<modification_info modified_peptide="AVQAYENHQTVAPCLQFSR">
<mod_aminoacid_mass position="14" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DCVELFHYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1209.5488">
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DCVELFHYK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1209.5488">
<modification_info modified_peptide="DCVELFHYK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EAYQLVLLSNWSGQDK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1849.9210">
</peptide>
<peptide peptide_sequence="EGWLSGGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="832.4079">
</peptide>
<peptide peptide_sequence="EGWLSGGK" charge="3" initial_probability="0.9881" nsp_adjusted_probability="0.9881" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="832.4079">
</peptide>
<peptide peptide_sequence="ETPVGVLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="869.4970">
</peptide>
<peptide peptide_sequence="GQEQDGEAER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1117.4636">
</peptide>
<peptide peptide_sequence="GQPGADYLMQELALVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1747.8814">
<modification_info modified_peptide="GQPGADYLM[147]QELALVK">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LDLLGQAETPSYPGAR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1686.8577">
</peptide>
<peptide peptide_sequence="LDLLGQAETPSYPGAR" charge="3" initial_probability="0.6066" nsp_adjusted_probability="0.6066" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1686.8577">
</peptide>
<peptide peptide_sequence="LLAQCSDVGTPR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1315.6554">
<modification_info modified_peptide="LLAQCSDVGTPR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LLAQCSDVGTPR" charge="3" initial_probability="0.9997" nsp_adjusted_probability="0.9997" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1315.6554">
<modification_info modified_peptide="LLAQCSDVGTPR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SACSGVQR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="863.3919">
<modification_info modified_peptide="SACSGVQR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="STCLPCESEGTK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1367.5697">
<modification_info modified_peptide="STCLPCESEGTK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="STCLPCESEGTK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1367.5697">
<modification_info modified_peptide="STCLPCESEGTK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SVMSECAGVYVTLHLTPTLTK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2306.1650">
<modification_info modified_peptide="SVMSECAGVYVTLHLTPTLTK">
<mod_aminoacid_mass position="6" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TAVEADSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="847.4035">
</peptide>
<peptide peptide_sequence="TEPLLWVLDEDLLER" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1839.9618">
</peptide>
<peptide peptide_sequence="TLSEEYVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="995.4924">
</peptide>
<peptide peptide_sequence="TLVLHPASFSGGSEGGMWR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1987.9574">
</peptide>
<peptide peptide_sequence="TVCEQNGCSVYTTWK" charge="2" initial_probability="0.9841" nsp_adjusted_probability="0.9841" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1831.7869">
<modification_info modified_peptide="TVCEQNGCSVYTTWK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VCTANAMAETANLFAEDEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2083.9190">
<modification_info modified_peptide="VCTANAMAETANLFAEDEK">
<mod_aminoacid_mass position="2" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VDDTFLVSPSSSNGGYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1771.8264">
</peptide>
<peptide peptide_sequence="VESVLGHSK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="Y" calc_neutral_pep_mass="954.5134">
</peptide>
<peptide peptide_sequence="VESVLGHSK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="31.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="954.5134">
</peptide>
</protein>
</protein_group>
<protein_group group_number="6" probability="1.0000">
<protein protein_name="sp|P60507|SIM7_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="AQSTMEVAGYNHLSEK+EEGSQDEEK+ETYSPSAHK+GAYCETFPR+SQLSWTTSGEQCYVAQWGQQQR+TGPFDHPLQLLVLVYLTLWVLK+VAGHFQEVGK+VQLDGPSVNQGEQWSADLLSVK+VYLEFQVR" group_sibling_id="a" total_number_peptides="17">
<parameter name="prot_length" value="243"/>
<annotation protein_description="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1"/>
<indistinguishable_protein protein_name="tr|Q60842|Q60842_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM7&gt; &amp; kin OS=Simulatus exempli GN=SIM7 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="AQSTMEVAGYNHLSEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1763.8148">
</peptide>
<peptide peptide_sequence="EEGSQDEEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="Y" calc_neutral_pep_mass="1049.4149">
</peptide>
<peptide peptide_sequence="EEGSQDEEK" charge="3" initial_probability="0.9658" nsp_adjusted_probability="0.9658" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1049.4149">
</peptide>
<peptide peptide_sequence="ETYSPSAHK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1018.4720">
</peptide>
<peptide peptide_sequence="GAYCETFPR" charge="2" initial_probability="0.8979" nsp_adjusted_probability="0.8979" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1099.4757">
<modification_info modified_peptide="GAYCETFPR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SQLSWTTSGEQCYVAQWGQQQR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2627.1823">
<modification_info modified_peptide="SQLSWTTSGEQCYVAQWGQQQR">
<mod_aminoacid_mass position="12" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TGPFDHPLQLLVLVYLTLWVLK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2564.4770">
</peptide>
<peptide peptide_sequence="VAGHFQEVGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1070.5509">
</peptide>
<peptide peptide_sequence="VAGHFQEVGK" charge="3" initial_probability="0.9002" nsp_adjusted_probability="0.9002" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1070.5509">
</peptide>
<peptide peptide_sequence="VQLDGPSVNQGEQWSADLLSVK" charge="2" initial_probability="0.9961" nsp_adjusted_probability="0.9961" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2369.1863">
</peptide>
<peptide peptide_sequence="VYLEFQVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1052.5655">
</peptide>
<peptide peptide_sequence="VYLEFQVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="11.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1052.5655">
</peptide>
</protein>
<protein protein_name="sp|P21601|SIM5_SIMEX" n_indistinguishable_proteins="2" probability="0.0000" unique_stripped_peptides="AQSTMEVAGYNHLSEK+EEGSQDEEK+ETYSPSAHK+TGPFDHPLQLLVLVYLTLWVLK+VAGHFQEVGK+VQLDGPSVNQGEQWSADLLSVK+VYLEFQVR" group_sibling_id="b" total_number_peptides="14">
<parameter name="prot_length" value="237"/>
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
<indistinguishable_protein protein_name="tr|O56088|O56088_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="AQSTMEVAGYNHLSEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1763.8148">
</peptide>
<peptide peptide_sequence="EEGSQDEEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="N" calc_neutral_pep_mass="1049.4149">
</peptide>
<peptide peptide_sequence="EEGSQDEEK" charge="3" initial_probability="0.9658" nsp_adjusted_probability="0.9658" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1049.4149">
</peptide>
<peptide peptide_sequence="ETYSPSAHK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1018.4720">
</peptide>
<peptide peptide_sequence="TGPFDHPLQLLVLVYLTLWVLK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2564.4770">
</peptide>
<peptide peptide_sequence="VAGHFQEVGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1070.5509">
</peptide>
<peptide peptide_sequence="VAGHFQEVGK" charge="3" initial_probability="0.9002" nsp_adjusted_probability="0.9002" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1070.5509">
</peptide>
<peptide peptide_sequence="VQLDGPSVNQGEQWSADLLSVK" charge="2" initial_probability="0.9961" nsp_adjusted_probability="0.9961" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="2369.1863">
</peptide>
<peptide peptide_sequence="VYLEFQVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1052.5655">
</peptide>
<peptide peptide_sequence="VYLEFQVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1052.5655">
</peptide>
</protein>
<protein protein_name="tr|Q96851|Q96851_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="AQSTMEVAGYNHLSEK+ETYSPSAHK+TGPFDHPLQLLVLVYLTLWVLK+VAGHFQEVGK+VQLDGPSVNQGEQWSADLLSVK+VYLEFQVR" group_sibling_id="c" total_number_peptides="9">
<parameter name="prot_length" value="204"/>
<annotation protein_description="Simulated protein &lt;SIM5&gt; &amp; kin OS=Simulatus exempli GN=SIM5 PE=1"/>
<peptide peptide_sequence="AQSTMEVAGYNHLSEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="7.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1763.8148">
</peptide>
<peptide peptide_sequence="ETYSPSAHK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="7.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1018.4720">
</peptide>
<peptide peptide_sequence="TGPFDHPLQLLVLVYLTLWVLK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="7.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2564.4770">
</peptide>
<peptide peptide_sequence="VAGHFQEVGK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="7.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1070.5509">
</peptide>
<peptide peptide_sequence="VAGHFQEVGK" charge="3" initial_probability="0.9002" nsp_adjusted_probability="0.9002" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="7.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1070.5509">
</peptide>
<peptide peptide_sequence="VQLDGPSVNQGEQWSADLLSVK" charge="2" initial_probability="0.9961" nsp_adjusted_probability="0.9961" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="7.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="2369.1863">
</peptide>
<peptide peptide_sequence="VYLEFQVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="7.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1052.5655">
</peptide>
<peptide peptide_sequence="VYLEFQVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="7.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1052.5655">
</peptide>
</protein>
</protein_group>
<protein_group group_number="7" probability="1.0000">
<protein protein_name="sp|P75995|SIM8_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="DFGDTYVQVEK+DGAYSDPCPLNANAADK+DVSLGLAGNVDEGEPTTLFLR+DYEAVPQAVPAAELSHLDTDR+ELSVMFYWTCVR+GGTASDVVFEFER+GHLAAVQNQLFPGAK+GLTGTDHDMAGVVQVR+GSFGHTGAEALVMR+SGFEVLLSAAK+TWVEDHVVEESENDK+VAPQCADEDPK" group_sibling_id="a" total_number_peptides="40">
<parameter name="prot_length" value="315"/>
<annotation protein_description="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1"/>
<indistinguishable_protein protein_name="sp|P63181|SIM9_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="DFGDTYVQVEK" charge="2" initial_probability="0.9989" nsp_adjusted_probability="0.9989" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1299.5983">
</peptide>
<peptide peptide_sequence="DGAYSDPCPLNANAADK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1777.7577">
<modification_info modified_peptide="DGAYSDPCPLNANAADK">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DGAYSDPCPLNANAADK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1777.7577">
<modification_info modified_peptide="DGAYSDPCPLNANAADK">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DVSLGLAGNVDEGEPTTLFLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2202.1168">
</peptide>
<peptide peptide_sequence="DYEAVPQAVPAAELSHLDTDR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="9" is_contributing_evidence="Y" calc_neutral_pep_mass="2296.0971">
</peptide>
<peptide peptide_sequence="DYEAVPQAVPAAELSHLDTDR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="5" is_contributing_evidence="Y" calc_neutral_pep_mass="2296.0971">
</peptide>
<peptide peptide_sequence="ELSVMFYWTCVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1589.7370">
<modification_info modified_peptide="ELSVMFYWTCVR">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ELSVMFYWTCVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1589.7370">
<modification_info modified_peptide="ELSVMFYWTCVR">
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ELSVMFYWTCVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1605.7319">
<modification_info modified_peptide="ELSVM[147]FYWTCVR">
<mod_aminoacid_mass position="5" mass="147.035400"/>
<mod_aminoacid_mass position="10" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GGTASDVVFEFER" charge="2" initial_probability="0.9600" nsp_adjusted_probability="0.9600" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1412.6572">
</peptide>
<peptide peptide_sequence="GHLAAVQNQLFPGAK" charge="2" initial_probability="0.9847" nsp_adjusted_probability="0.9847" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1549.8365">
</peptide>
<peptide peptide_sequence="GLTGTDHDMAGVVQVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1654.8097">
</peptide>
<peptide peptide_sequence="GLTGTDHDMAGVVQVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1670.8046">
<modification_info modified_peptide="GLTGTDHDM[147]AGVVQVR">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GLTGTDHDMAGVVQVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1670.8046">
<modification_info modified_peptide="GLTGTDHDM[147]AGVVQVR">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GSFGHTGAEALVMR" charge="2" initial_probability="0.9873" nsp_adjusted_probability="0.9873" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1431.6929">
</peptide>
<peptide peptide_sequence="GSFGHTGAEALVMR" charge="2" initial_probability="0.9995" nsp_adjusted_probability="0.9995" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1447.6878">
<modification_info modified_peptide="GSFGHTGAEALVM[147]R">
<mod_aminoacid_mass position="13" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SGFEVLLSAAK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1120.6128">
</peptide>
<peptide peptide_sequence="TWVEDHVVEESENDK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1814.7958">
</peptide>
<peptide peptide_sequence="VAPQCADEDPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="18.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1228.5394">
<modification_info modified_peptide="VAPQCADEDPK">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="8" probability="1.0000">
<protein protein_name="sp|P21841|SIM1_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="DFQNDETVNR+DTASLVLLEEASEWR+EACTENAPNAMYWGMR+ELHALETLVTVTEYSSWVK+EYWDLQQK+GPWQEQMK+LFGGGDAR+LLNALMQK+SPFELVWNWEYSQGVLR+TANADPLR+TGADPWGVPVPMYEQYGVR+TLVLLLYK+VWDESTELGSYSTQSPTCR" group_sibling_id="a" total_number_peptides="251">
<parameter name="prot_length" value="163"/>
<annotation protein_description="Simulated protein &lt;SIM1&gt; &amp; kin OS=Simulatus exempli GN=SIM1 PE=1"/>
<peptide peptide_sequence="DFQNDETVNR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="9" is_contributing_evidence="Y" calc_neutral_pep_mass="1236.5371">
</peptide>
<peptide peptide_sequence="DFQNDETVNR" charge="3" initial_probability="0.9325" nsp_adjusted_probability="0.9325" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1236.5371">
</peptide>
<peptide peptide_sequence="DTASLVLLEEASEWR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="7" is_contributing_evidence="Y" calc_neutral_pep_mass="1717.8522">
</peptide>
<peptide peptide_sequence="DTASLVLLEEASEWR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1717.8522">
</peptide>
<peptide peptide_sequence="EACTENAPNAMYWGMR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1899.7702">
<modification_info modified_peptide="EACTENAPNAMYWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EACTENAPNAMYWGMR" charge="3" initial_probability="0.8672" nsp_adjusted_probability="0.8672" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1899.7702">
<modification_info modified_peptide="EACTENAPNAMYWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EACTENAPNAMYWGMR" charge="2" initial_probability="0.9856" nsp_adjusted_probability="0.9856" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1915.7651">
<modification_info modified_peptide="EACTENAPNAM[147]YWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="11" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="EACTENAPNAMYWGMR" charge="3" initial_probability="0.8161" nsp_adjusted_probability="0.8161" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1915.7651">
<modification_info modified_peptide="EACTENAPNAM[147]YWGMR">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="11" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="ELHALETLVTVTEYSSWVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="18" is_contributing_evidence="Y" calc_neutral_pep_mass="2204.1365">
</peptide>
<peptide peptide_sequence="ELHALETLVTVTEYSSWVK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="5" is_contributing_evidence="Y" calc_neutral_pep_mass="2204.1365">
</peptide>
<peptide peptide_sequence="EYWDLQQK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="47" is_contributing_evidence="Y" calc_neutral_pep_mass="1108.5189">
</peptide>
<peptide peptide_sequence="EYWDLQQK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="22" is_contributing_evidence="Y" calc_neutral_pep_mass="1108.5189">
</peptide>
<peptide peptide_sequence="GPWQEQMK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="6" is_contributing_evidence="Y" calc_neutral_pep_mass="1002.4593">
</peptide>
<peptide peptide_sequence="GPWQEQMK" charge="3" initial_probability="0.9239" nsp_adjusted_probability="0.9239" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1002.4593">
</peptide>
<peptide peptide_sequence="LFGGGDAR" charge="2" initial_probability="0.6191" nsp_adjusted_probability="0.6191" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="791.3926">
</peptide>
<peptide peptide_sequence="LLNALMQK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="929.5368">
</peptide>
<peptide peptide_sequence="LLNALMQK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="929.5368">
</peptide>
<peptide peptide_sequence="LLNALMQK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="945.5317">
<modification_info modified_peptide="LLNALM[147]QK">
<mod_aminoacid_mass position="6" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SPFELVWNWEYSQGVLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="48" is_contributing_evidence="Y" calc_neutral_pep_mass="2109.0319">
</peptide>
<peptide peptide_sequence="SPFELVWNWEYSQGVLR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="23" is_contributing_evidence="Y" calc_neutral_pep_mass="2109.0319">
</peptide>
<peptide peptide_sequence="TANADPLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="13" is_contributing_evidence="Y" calc_neutral_pep_mass="856.4403">
</peptide>
<peptide peptide_sequence="TANADPLR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="856.4403">
</peptide>
<peptide peptide_sequence="TGADPWGVPVPMYEQYGVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2120.9989">
</peptide>
<peptide peptide_sequence="TGADPWGVPVPMYEQYGVR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2120.9989">
</peptide>
<peptide peptide_sequence="TGADPWGVPVPMYEQYGVR" charge="3" initial_probability="0.2062" nsp_adjusted_probability="0.2062" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2136.9938">
<modification_info modified_peptide="TGADPWGVPVPM[147]YEQYGVR">
<mod_aminoacid_mass position="12" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TLVLLLYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="7" is_contributing_evidence="Y" calc_neutral_pep_mass="961.6212">
</peptide>
<peptide peptide_sequence="TLVLLLYK" charge="3" initial_probability="0.9986" nsp_adjusted_probability="0.9986" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="961.6212">
</peptide>
<peptide peptide_sequence="VWDESTELGSYSTQSPTCR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="16" is_contributing_evidence="Y" calc_neutral_pep_mass="2201.9535">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VWDESTELGSYSTQSPTCR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="28.00" n_sibling_peptides_bin="4" n_instances="9" is_contributing_evidence="Y" calc_neutral_pep_mass="2201.9535">
<modification_info modified_peptide="VWDESTELGSYSTQSPTCR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="9" probability="1.0000">
<protein protein_name="sp|P29657|SIM3_SIMEX" n_indistinguishable_proteins="2" probability="1.0000" unique_stripped_peptides="DVECATSQYYK+LDATSPLLQANSGLEFVGSR+LWACDYSCSLQEGGR+STVDVLLDK+SVLDLAFGLVEATGK+TGPPAPLSWPETAHK+VEAYFGGENLVASK+VLELQFMDFGAMVPPTVR+VPQEDLFQAGEWMFVQVK+VTQMTLWEMR" group_sibling_id="a" total_number_peptides="25">
<parameter name="prot_length" value="349"/>
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
<indistinguishable_protein protein_name="tr|Q20441|Q20441_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="DVECATSQYYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="1362.5762">
<modification_info modified_peptide="DVECATSQYYK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LDATSPLLQANSGLEFVGSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2074.0694">
</peptide>
<peptide peptide_sequence="LWACDYSCSLQEGGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="6" is_contributing_evidence="Y" calc_neutral_pep_mass="1800.7559">
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LWACDYSCSLQEGGR" charge="3" initial_probability="0.8465" nsp_adjusted_probability="0.8465" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1800.7559">
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="STVDVLLDK" charge="2" initial_probability="0.8492" nsp_adjusted_probability="0.8492" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="988.5441">
</peptide>
<peptide peptide_sequence="SVLDLAFGLVEATGK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1518.8293">
</peptide>
<peptide peptide_sequence="TGPPAPLSWPETAHK" charge="2" initial_probability="0.7429" nsp_adjusted_probability="0.7429" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1587.8045">
</peptide>
<peptide peptide_sequence="VEAYFGGENLVASK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="Y" calc_neutral_pep_mass="1482.7354">
</peptide>
<peptide peptide_sequence="VEAYFGGENLVASK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1482.7354">
</peptide>
<peptide peptide_sequence="VLELQFMDFGAMVPPTVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2049.0427">
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="Y" calc_neutral_pep_mass="2150.0506">
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="Y" calc_neutral_pep_mass="2166.0455">
<modification_info modified_peptide="VPQEDLFQAGEWM[147]FVQVK">
<mod_aminoacid_mass position="13" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="VTQMTLWEMR" charge="2" initial_probability="0.7032" nsp_adjusted_probability="0.7032" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1293.6210">
</peptide>
</protein>
<protein protein_name="tr|O49673|O49673_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="DVECATSQYYK+LDATSPLLQANSGLEFVGSR+LWACDYSCSLQEGGR+STVDVLLDK+SVLDLAFGLVEATGK+TGPPAPLSWPETAHK+VLELQFMDFGAMVPPTVR+VPQEDLFQAGEWMFVQVK" group_sibling_id="b" total_number_peptides="20">
<parameter name="prot_length" value="323"/>
<annotation protein_description="Simulated protein &lt;SIM3&gt; &amp; kin OS=Simulatus exempli GN=SIM3 PE=1"/>
<peptide peptide_sequence="DVECATSQYYK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="1362.5762">
<modification_info modified_peptide="DVECATSQYYK">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LDATSPLLQANSGLEFVGSR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2074.0694">
</peptide>
<peptide peptide_sequence="LWACDYSCSLQEGGR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="6" is_contributing_evidence="N" calc_neutral_pep_mass="1800.7559">
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LWACDYSCSLQEGGR" charge="3" initial_probability="0.8465" nsp_adjusted_probability="0.8465" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1800.7559">
<modification_info modified_peptide="LWACDYSCSLQEGGR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="STVDVLLDK" charge="2" initial_probability="0.8492" nsp_adjusted_probability="0.8492" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="988.5441">
</peptide>
<peptide peptide_sequence="SVLDLAFGLVEATGK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1518.8293">
</peptide>
<peptide peptide_sequence="TGPPAPLSWPETAHK" charge="2" initial_probability="0.7429" nsp_adjusted_probability="0.7429" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1587.8045">
</peptide>
<peptide peptide_sequence="VLELQFMDFGAMVPPTVR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2049.0427">
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="N" calc_neutral_pep_mass="2150.0506">
</peptide>
<peptide peptide_sequence="VPQEDLFQAGEWMFVQVK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="9.00" n_sibling_peptides_bin="4" n_instances="2" is_contributing_evidence="N" calc_neutral_pep_mass="2166.0455">
<modification_info modified_peptide="VPQEDLFQAGEWM[147]FVQVK">
<mod_aminoacid_mass position="13" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="10" probability="1.0000">
<protein protein_name="sp|P77234|SIM14_SIMEX" n_indistinguishable_proteins="1" probability="1.0000" unique_stripped_peptides="DDYAEGCLEGAK+GDPVQFAAMAK+GTGYPTYLYNK+GVGYCAEGHATSTQSGEDR+GWVEAEELLDDVSQVTWETK+LPACDLPASR+LSTPADNPK+SLYSGGWGVLSHAFR+STGLEYLSQSLR+SVAAPESDQLWMGVVDCNR+TPVSPPSDGTSQTVTSPETAK" group_sibling_id="a" total_number_peptides="19">
<parameter name="prot_length" value="632"/>
<annotation protein_description="Simulated protein &lt;SIM14&gt; &amp; kin OS=Simulatus exempli GN=SIM14 PE=1"/>
<peptide peptide_sequence="DDYAEGCLEGAK" charge="2" initial_probability="0.9992" nsp_adjusted_probability="0.9992" weight="0.34" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1326.5398">
<modification_info modified_peptide="DDYAEGCLEGAK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DDYAEGCLEGAK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.34" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1326.5398">
<modification_info modified_peptide="DDYAEGCLEGAK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GDPVQFAAMAK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.34" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1133.5539">
</peptide>
<peptide peptide_sequence="GTGYPTYLYNK" charge="2" initial_probability="0.8969" nsp_adjusted_probability="0.8969" weight="0.34" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1275.6135">
</peptide>
<peptide peptide_sequence="GVGYCAEGHATSTQSGEDR" charge="2" initial_probability="0.8377" nsp_adjusted_probability="0.8377" weight="0.34" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1980.8231">
<modification_info modified_peptide="GVGYCAEGHATSTQSGEDR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GWVEAEELLDDVSQVTWETK" charge="2" initial_probability="0.9672" nsp_adjusted_probability="0.9672" weight="0.34" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2333.1063">
</peptide>
<peptide peptide_sequence="LPACDLPASR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1098.5491">
<modification_info modified_peptide="LPACDLPASR">
<mod_aminoacid_mass position="4" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="LSTPADNPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.34" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="941.4818">
</peptide>
<peptide peptide_sequence="LSTPADNPK" charge="3" initial_probability="0.9987" nsp_adjusted_probability="0.9987" weight="0.34" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="941.4818">
</peptide>
<peptide peptide_sequence="SLYSGGWGVLSHAFR" charge="3" initial_probability="0.9955" nsp_adjusted_probability="0.9955" weight="0.34" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1635.8157">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.34" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="N" calc_neutral_pep_mass="1352.6936">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.34" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="1352.6936">
</peptide>
<peptide peptide_sequence="SVAAPESDQLWMGVVDCNR" charge="2" initial_probability="0.5894" nsp_adjusted_probability="0.5894" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2148.9568">
<modification_info modified_peptide="SVAAPESDQLWM[147]GVVDCNR">
<mod_aminoacid_mass position="12" mass="147.035400"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TPVSPPSDGTSQTVTSPETAK" charge="2" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="0.34" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2086.0066">
</peptide>
</protein>
<protein protein_name="sp|P43717|SIM13_SIMEX" n_indistinguishable_proteins="2" probability="0.9967" unique_stripped_peptides="DDYAEGCLEGAK+GDPVQFAAMAK+GTGYPTYLYNK+GVGYCAEGHATSTQSGEDR+GWVEAEELLDDVSQVTWETK+LSTPADNPK+SESYSGSPGWGHDPTLVCEAR+SLYSGGWGVLSHAFR+STGLEYLSQSLR+SVAAPESDQLWMGVVDCNR+TPVSPPSDGTSQTVTSPETAK" group_sibling_id="b" total_number_peptides="19">
<parameter name="prot_length" value="669"/>
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
<indistinguishable_protein protein_name="tr|O15377|O15377_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="DDYAEGCLEGAK" charge="2" initial_probability="0.9992" nsp_adjusted_probability="0.9992" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1326.5398">
<modification_info modified_peptide="DDYAEGCLEGAK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DDYAEGCLEGAK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1326.5398">
<modification_info modified_peptide="DDYAEGCLEGAK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GDPVQFAAMAK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1133.5539">
</peptide>
<peptide peptide_sequence="GTGYPTYLYNK" charge="2" initial_probability="0.8969" nsp_adjusted_probability="0.8969" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1275.6135">
</peptide>
<peptide peptide_sequence="GVGYCAEGHATSTQSGEDR" charge="2" initial_probability="0.8377" nsp_adjusted_probability="0.8377" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1980.8231">
<modification_info modified_peptide="GVGYCAEGHATSTQSGEDR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GWVEAEELLDDVSQVTWETK" charge="2" initial_probability="0.9672" nsp_adjusted_probability="0.9672" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2333.1063">
</peptide>
<peptide peptide_sequence="LSTPADNPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="941.4818">
</peptide>
<peptide peptide_sequence="LSTPADNPK" charge="3" initial_probability="0.9987" nsp_adjusted_probability="0.9987" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="941.4818">
</peptide>
<peptide peptide_sequence="SESYSGSPGWGHDPTLVCEAR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2290.9913">
<modification_info modified_peptide="SESYSGSPGWGHDPTLVCEAR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SLYSGGWGVLSHAFR" charge="3" initial_probability="0.9955" nsp_adjusted_probability="0.9955" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1635.8157">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="N" calc_neutral_pep_mass="1352.6936">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="1352.6936">
</peptide>
<peptide peptide_sequence="SVAAPESDQLWMGVVDCNR" charge="2" initial_probability="0.5894" nsp_adjusted_probability="0.5894" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2148.9568">
<modification_info modified_peptide="SVAAPESDQLWM[147]GVVDCNR">
<mod_aminoacid_mass position="12" mass="147.035400"/>
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TPVSPPSDGTSQTVTSPETAK" charge="2" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="13.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2086.0066">
</peptide>
</protein>
<protein protein_name="tr|Q40226|Q40226_SIMEX" n_indistinguishable_proteins="1" probability="0.9952" unique_stripped_peptides="DDYAEGCLEGAK+GDPVQFAAMAK+GTGYPTYLYNK+GVGYCAEGHATSTQSGEDR+GWVEAEELLDDVSQVTWETK+LSTPADNPK+SESYSGSPGWGHDPTLVCEAR+SLYSGGWGVLSHAFR+STGLEYLSQSLR+TPVSPPSDGTSQTVTSPETAK" group_sibling_id="c" total_number_peptides="18">
<parameter name="prot_length" value="652"/>
<annotation protein_description="Simulated protein &lt;SIM13&gt; &amp; kin OS=Simulatus exempli GN=SIM13 PE=1"/>
<peptide peptide_sequence="DDYAEGCLEGAK" charge="2" initial_probability="0.9992" nsp_adjusted_probability="0.9992" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1326.5398">
<modification_info modified_peptide="DDYAEGCLEGAK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="DDYAEGCLEGAK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1326.5398">
<modification_info modified_peptide="DDYAEGCLEGAK">
<mod_aminoacid_mass position="7" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GDPVQFAAMAK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1133.5539">
</peptide>
<peptide peptide_sequence="GTGYPTYLYNK" charge="2" initial_probability="0.8969" nsp_adjusted_probability="0.8969" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1275.6135">
</peptide>
<peptide peptide_sequence="GVGYCAEGHATSTQSGEDR" charge="2" initial_probability="0.8377" nsp_adjusted_probability="0.8377" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1980.8231">
<modification_info modified_peptide="GVGYCAEGHATSTQSGEDR">
<mod_aminoacid_mass position="5" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GWVEAEELLDDVSQVTWETK" charge="2" initial_probability="0.9672" nsp_adjusted_probability="0.9672" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2333.1063">
</peptide>
<peptide peptide_sequence="LSTPADNPK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="941.4818">
</peptide>
<peptide peptide_sequence="LSTPADNPK" charge="3" initial_probability="0.9987" nsp_adjusted_probability="0.9987" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="941.4818">
</peptide>
<peptide peptide_sequence="SESYSGSPGWGHDPTLVCEAR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.50" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2290.9913">
<modification_info modified_peptide="SESYSGSPGWGHDPTLVCEAR">
<mod_aminoacid_mass position="18" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="SLYSGGWGVLSHAFR" charge="3" initial_probability="0.9955" nsp_adjusted_probability="0.9955" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1635.8157">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="4" is_contributing_evidence="N" calc_neutral_pep_mass="1352.6936">
</peptide>
<peptide peptide_sequence="STGLEYLSQSLR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="3" is_contributing_evidence="N" calc_neutral_pep_mass="1352.6936">
</peptide>
<peptide peptide_sequence="TPVSPPSDGTSQTVTSPETAK" charge="2" initial_probability="0.9998" nsp_adjusted_probability="0.9998" weight="0.33" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="12.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2086.0066">
</peptide>
</protein>
</protein_group>
<protein_group group_number="11" probability="0.9999">
<protein protein_name="sp|P21610|SIM19_SIMEX" n_indistinguishable_proteins="2" probability="0.9999" unique_stripped_peptides="GTEGWLGHMGVDETELNLR+TAVFPYTLGESGSK" group_sibling_id="a" total_number_peptides="2">
<parameter name="prot_length" value="526"/>
<annotation protein_description="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1"/>
<indistinguishable_protein protein_name="tr|O75794|O75794_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="GTEGWLGHMGVDETELNLR" charge="2" initial_probability="0.9932" nsp_adjusted_probability="0.9932" weight="1.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2128.9847">
<modification_info modified_peptide="GTEGWLGHM[147]GVDETELNLR">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
</peptide>
<peptide peptide_sequence="TAVFPYTLGESGSK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1455.7245">
</peptide>
</protein>
<protein protein_name="sp|P39325|SIM16_SIMEX" n_indistinguishable_proteins="2" probability="0.0000" unique_stripped_peptides="GTEGWLGHMGVDETELNLR" group_sibling_id="b" total_number_peptides="1">
<parameter name="prot_length" value="584"/>
<annotation protein_description="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1"/>
<indistinguishable_protein protein_name="tr|Q16879|Q16879_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="GTEGWLGHMGVDETELNLR" charge="2" initial_probability="0.9932" nsp_adjusted_probability="0.9932" weight="0.00" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="2128.9847">
<modification_info modified_peptide="GTEGWLGHM[147]GVDETELNLR">
<mod_aminoacid_mass position="9" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="12" probability="0.9990">
<protein protein_name="sp|P94448|SIM20_SIMEX" n_indistinguishable_proteins="2" probability="0.9990" unique_stripped_peptides="DNFDSLQCDLR+GQEPMGVLLAR+LPQTFAMEAWLWEESFWTSAR" group_sibling_id="a" total_number_peptides="3">
<parameter name="prot_length" value="225"/>
<annotation protein_description="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1"/>
<indistinguishable_protein protein_name="tr|Q66127|Q66127_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM20&gt; &amp; kin OS=Simulatus exempli GN=SIM20 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="DNFDSLQCDLR" charge="2" initial_probability="0.2439" nsp_adjusted_probability="0.2439" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1381.5932">
<modification_info modified_peptide="DNFDSLQCDLR">
<mod_aminoacid_mass position="8" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="GQEPMGVLLAR" charge="3" initial_probability="0.7413" nsp_adjusted_probability="0.7413" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1169.6227">
</peptide>
<peptide peptide_sequence="LPQTFAMEAWLWEESFWTSAR" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="2.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2585.2049">
</peptide>
</protein>
</protein_group>
<protein_group group_number="13" probability="0.9950">
<protein protein_name="sp|P35722|SIM2_SIMEX" n_indistinguishable_proteins="1" probability="0.9950" unique_stripped_peptides="AHQVELQLLELPQVNSLLVEK" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="395"/>
<annotation protein_description="Simulated protein &lt;SIM2&gt; &amp; kin OS=Simulatus exempli GN=SIM2 PE=1"/>
<peptide peptide_sequence="AHQVELQLLELPQVNSLLVEK" charge="2" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2399.3424">
</peptide>
</protein>
</protein_group>
<protein_group group_number="14" probability="0.9950">
<protein protein_name="sp|P40373|SIM18_SIMEX" n_indistinguishable_proteins="1" probability="0.9950" unique_stripped_peptides="DTEPEGVVSGVVAHK" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="324"/>
<annotation protein_description="Simulated protein &lt;SIM18&gt; &amp; kin OS=Simulatus exempli GN=SIM18 PE=1"/>
<peptide peptide_sequence="DTEPEGVVSGVVAHK" charge="3" initial_probability="1.0000" nsp_adjusted_probability="1.0000" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1522.7627">
</peptide>
</protein>
</protein_group>
<protein_group group_number="15" probability="0.9931">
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
<protein_group group_number="16" probability="0.8313">
<protein protein_name="rev_sp|P75995|SIM8_SIMEX" n_indistinguishable_proteins="2" probability="0.8313" unique_stripped_peptides="GSFALLEWEELELLQVCGK+NTVMVEVLMLLSATR" group_sibling_id="a" total_number_peptides="2">
<parameter name="prot_length" value="315"/>
<annotation protein_description="Simulated protein &lt;SIM8&gt; &amp; kin OS=Simulatus exempli GN=SIM8 PE=1"/>
<indistinguishable_protein protein_name="rev_sp|P63181|SIM9_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM9&gt; &amp; kin OS=Simulatus exempli GN=SIM9 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="GSFALLEWEELELLQVCGK" charge="2" initial_probability="0.4418" nsp_adjusted_probability="0.4418" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="2220.1136">
<modification_info modified_peptide="GSFALLEWEELELLQVCGK">
<mod_aminoacid_mass position="17" mass="160.030649"/>
</modification_info>
</peptide>
<peptide peptide_sequence="NTVMVEVLMLLSATR" charge="2" initial_probability="0.7025" nsp_adjusted_probability="0.7025" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1691.8950">
<modification_info modified_peptide="NTVM[147]VEVLMLLSATR">
<mod_aminoacid_mass position="4" mass="147.035400"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="17" probability="0.7620">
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
<protein_group group_number="18" probability="0.7254">
<protein protein_name="rev_sp|P11906|SIM15_SIMEX" n_indistinguishable_proteins="2" probability="0.7254" unique_stripped_peptides="QDQSLPELK+QEELEYGALAAEER" group_sibling_id="a" total_number_peptides="2">
<parameter name="prot_length" value="854"/>
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
<indistinguishable_protein protein_name="rev_tr|O70885|O70885_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="QDQSLPELK" charge="2" initial_probability="0.6635" nsp_adjusted_probability="0.6635" weight="0.72" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1056.5451">
</peptide>
<peptide peptide_sequence="QEELEYGALAAEER" charge="2" initial_probability="0.6530" nsp_adjusted_probability="0.6530" weight="0.73" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1606.7474">
</peptide>
</protein>
<protein protein_name="rev_tr|Q84756|Q84756_SIMEX" n_indistinguishable_proteins="1" probability="0.0000" unique_stripped_peptides="QDQSLPELK" group_sibling_id="b" total_number_peptides="1">
<parameter name="prot_length" value="798"/>
<annotation protein_description="Simulated protein &lt;SIM15&gt; &amp; kin OS=Simulatus exempli GN=SIM15 PE=1"/>
<peptide peptide_sequence="QDQSLPELK" charge="2" initial_probability="0.6635" nsp_adjusted_probability="0.6635" weight="0.28" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1056.5451">
</peptide>
</protein>
<protein protein_name="rev_sp|P71861|SIM6_SIMEX" n_indistinguishable_proteins="2" probability="0.0000" unique_stripped_peptides="QEELEYGALAAEER" group_sibling_id="c" total_number_peptides="1">
<parameter name="prot_length" value="853"/>
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
<indistinguishable_protein protein_name="rev_tr|O80855|O80855_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM6&gt; &amp; kin OS=Simulatus exempli GN=SIM6 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="QEELEYGALAAEER" charge="2" initial_probability="0.6530" nsp_adjusted_probability="0.6530" weight="0.27" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1606.7474">
</peptide>
</protein>
</protein_group>
<protein_group group_number="19" probability="0.6921">
<protein protein_name="rev_sp|P59630|SIM17_SIMEX" n_indistinguishable_proteins="1" probability="0.6921" unique_stripped_peptides="EAGLSHWQVK" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="229"/>
<annotation protein_description="Simulated protein &lt;SIM17&gt; &amp; kin OS=Simulatus exempli GN=SIM17 PE=1"/>
<peptide peptide_sequence="EAGLSHWQVK" charge="2" initial_probability="0.6956" nsp_adjusted_probability="0.6956" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1153.5880">
</peptide>
</protein>
</protein_group>
<protein_group group_number="20" probability="0.6889">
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
<protein_group group_number="21" probability="0.6881">
<protein protein_name="rev_sp|P39325|SIM16_SIMEX" n_indistinguishable_proteins="2" probability="0.6881" unique_stripped_peptides="EMSWENAGNLTDPVWSR+PTNTVDEGTK" group_sibling_id="a" total_number_peptides="2">
<parameter name="prot_length" value="584"/>
<annotation protein_description="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1"/>
<indistinguishable_protein protein_name="rev_tr|Q16879|Q16879_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM16&gt; &amp; kin OS=Simulatus exempli GN=SIM16 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="EMSWENAGNLTDPVWSR" charge="2" initial_probability="0.5295" nsp_adjusted_probability="0.5295" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1990.8843">
</peptide>
<peptide peptide_sequence="PTNTVDEGTK" charge="2" initial_probability="0.5430" nsp_adjusted_probability="0.5430" weight="0.63" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1060.5036">
</peptide>
</protein>
</protein_group>
<protein_group group_number="22" probability="0.3849">
<protein protein_name="rev_sp|P21610|SIM19_SIMEX" n_indistinguishable_proteins="2" probability="0.3849" unique_stripped_peptides="PTNTVDEGTK+QVCEFEQSCDGLEELK" group_sibling_id="a" total_number_peptides="2">
<parameter name="prot_length" value="526"/>
<annotation protein_description="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1"/>
<indistinguishable_protein protein_name="rev_tr|O75794|O75794_SIMEX">
<annotation protein_description="Simulated protein &lt;SIM19&gt; &amp; kin OS=Simulatus exempli GN=SIM19 PE=1"/>
</indistinguishable_protein>
<peptide peptide_sequence="PTNTVDEGTK" charge="2" initial_probability="0.5430" nsp_adjusted_probability="0.5430" weight="0.37" is_nondegenerate_evidence="N" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="N" calc_neutral_pep_mass="1060.5036">
</peptide>
<peptide peptide_sequence="QVCEFEQSCDGLEELK" charge="2" initial_probability="0.2327" nsp_adjusted_probability="0.2327" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="1.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1969.8397">
<modification_info modified_peptide="QVCEFEQSCDGLEELK">
<mod_aminoacid_mass position="3" mass="160.030649"/>
<mod_aminoacid_mass position="9" mass="160.030649"/>
</modification_info>
</peptide>
</protein>
</protein_group>
<protein_group group_number="23" probability="0.3635">
<protein protein_name="rev_sp|P51711|SIM10_SIMEX" n_indistinguishable_proteins="1" probability="0.3635" unique_stripped_peptides="AQQQGHGGAR" group_sibling_id="a" total_number_peptides="1">
<parameter name="prot_length" value="406"/>
<annotation protein_description="Simulated protein &lt;SIM10&gt; &amp; kin OS=Simulatus exempli GN=SIM10 PE=1"/>
<peptide peptide_sequence="AQQQGHGGAR" charge="2" initial_probability="0.3653" nsp_adjusted_probability="0.3653" weight="1.00" is_nondegenerate_evidence="Y" n_enzymatic_termini="2" n_sibling_peptides="0.00" n_sibling_peptides_bin="4" n_instances="1" is_contributing_evidence="Y" calc_neutral_pep_mass="1008.4849">
</peptide>
</protein>
</protein_group>
<protein_group group_number="24" probability="0.3095">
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
</protein_summary>
