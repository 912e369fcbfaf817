<macros>
    <!-- Written by `python -m local_galaxy generate` from lib/protally/tables. -->
    <xml name="abundance_columns">
        <actions>
            <action name="column_names" type="metadata" default="protein,experiment,abundance,peptides,identified_peptides,method,scale,inconclusive,provenance,gene,description,members,flag,length,study_peptides,plex"/>
        </actions>
    </xml>
    <xml name="account_columns">
        <actions>
            <action name="column_names" type="metadata" default="experiment,read,rejected,accepted,decoy,assigned,unique,shared,split_evenly,left_over,spectrum_fdr,reported_proteins,one_peptide_proteins,entrapment_proteins,entrapment_fdr,study_entrapment_fdr,chimeras_set_aside"/>
        </actions>
    </xml>
    <xml name="alignments_columns">
        <actions>
            <action name="column_names" type="metadata" default="run,fraction,reference,anchors,shift,spread_before,spread_after,ppm_shift,psms,psms_in_xics,psms_overruled,transfers,transfers_rejected"/>
        </actions>
    </xml>
    <xml name="comparison_columns">
        <actions>
            <action name="column_names" type="metadata" default="protein,log2_fold_change,p_value,q_value,condition,reference,mean_in_condition,mean_in_reference,found_in_condition,found_in_reference,note,flag,description,log2_fold_change_low,log2_fold_change_high,evidence,contrast,gene,provenance"/>
        </actions>
    </xml>
    <xml name="complex_members_columns">
        <actions>
            <action name="column_names" type="metadata" default="complex,protein,subunit,copies,found_in,median_rank,mean_ncsaf,occupancy,occupancy_error,isoform_share,note"/>
        </actions>
    </xml>
    <xml name="complexes_columns">
        <actions>
            <action name="column_names" type="metadata" default="complex,protein,subunit,copies"/>
        </actions>
    </xml>
    <xml name="contaminant_frequencies_columns">
        <actions>
            <action name="column_names" type="metadata" default="protein,frequency"/>
        </actions>
    </xml>
    <xml name="counts_columns">
        <actions>
            <action name="column_names" type="metadata" default="protein,experiment,length,total_spectra,unique_spectra,adjusted_spectra,total_peptides,unique_peptides,nsaf,unsaf,dnsaf,rank,probability,q_value,decoy,flag,members,description,alternatives,one_peptide,entrapment,empai,empai_share,fragment_intensity,sin,provenance"/>
        </actions>
    </xml>
    <xml name="coverage_columns">
        <actions>
            <action name="column_names" type="metadata" default="protein,coverage,unique_coverage,molecular_weight,length,peptides"/>
        </actions>
    </xml>
    <xml name="design_columns">
        <actions>
            <action name="column_names" type="metadata" default="experiment,run,fraction,condition,sample,batch,bait,control,amount,exclude"/>
        </actions>
    </xml>
    <xml name="enrichment_columns">
        <actions>
            <action name="column_names" type="metadata" default="set,contrast,direction,p_value,q_value,size,changed,median_log2_fold_change,correlation,like,leading_proteins,provenance"/>
        </actions>
    </xml>
    <xml name="evidence_columns">
        <actions>
            <action name="column_names" type="metadata" default="protein,experiment,peptide,spectra,sharers,share,adjusted_spectra"/>
        </actions>
    </xml>
    <xml name="gene_map_columns">
        <actions>
            <action name="column_names" type="metadata" default="gene,protein,description"/>
        </actions>
    </xml>
    <xml name="groups_columns">
        <actions>
            <action name="column_names" type="metadata" default="experiment,group,entry,protein,name,description,length,decoy,group_probability,probability,score,q_value,flag,peptide,modified_peptide,charge,peptide_probability,weight,spectra,sequence,alternatives,entrapment,left_out,provenance"/>
        </actions>
    </xml>
    <xml name="impurities_columns">
        <actions>
            <action name="column_names" type="metadata" default="channel,shift,share,target"/>
        </actions>
    </xml>
    <xml name="interactions_columns">
        <actions>
            <action name="column_names" type="metadata" default="bait,protein,gene,called,saint_score,saint_fdr,log2_fold_change,log2_fold_change_low,log2_fold_change_high,p_value,q_value,wd_score,normalised_wd,relative_to_bait,contaminant_frequency,mean_in_bait,mean_in_controls,found_in,replicates,best_saint_score,values,control_values,is_bait,description,provenance"/>
        </actions>
    </xml>
    <xml name="ions_columns">
        <actions>
            <action name="column_names" type="metadata" default="ion,experiment,fraction,run,plex,channel,peptide,modified_peptide,charge,variant,proteins,inferred,intensity,signal_to_noise,psms,provenance,contaminant,ambiguous,retention_time,mass_error"/>
        </actions>
    </xml>
    <xml name="linearity_columns">
        <actions>
            <action name="column_names" type="metadata" default="level,name,scale,points,slope,intercept,r_squared,group_points,group_slope,group_intercept,group_r_squared"/>
        </actions>
    </xml>
    <xml name="member_ranks_columns">
        <actions>
            <action name="column_names" type="metadata" default="representative,entry,protein,decided_by,experiments,best_probability,best_peptide,peptides,spectra,length,decoy,description"/>
        </actions>
    </xml>
    <xml name="ncsaf_columns">
        <actions>
            <action name="column_names" type="metadata" default="complex,protein,subunit,experiment,nsaf,ncsaf,rank,isoform_share,averaged"/>
        </actions>
    </xml>
    <xml name="pairs_columns">
        <actions>
            <action name="column_names" type="metadata" default="experiment,run,charge,labels,mass_shift,light_xic,heavy_xic,light_mz,heavy_mz,light_apex,heavy_apex,light_area,heavy_area,heavy_to_light,peptide,modified_peptide,proteins,psms,provenance"/>
        </actions>
    </xml>
    <xml name="peptide_abundance_columns">
        <actions>
            <action name="column_names" type="metadata" default="modified_peptide,peptide,experiment,abundance,protein,position,members,scale,plex,provenance"/>
        </actions>
    </xml>
    <xml name="peptide_comparison_columns">
        <actions>
            <action name="column_names" type="metadata" default="protein,log2_fold_change,p_value,q_value,condition,reference,mean_in_condition,mean_in_reference,found_in_condition,found_in_reference,note,flag,description,log2_fold_change_low,log2_fold_change_high,evidence,contrast,gene,provenance,modified_peptide,peptide,position,members,protein_log2_fold_change"/>
        </actions>
    </xml>
    <xml name="peptides_columns">
        <actions>
            <action name="column_names" type="metadata" default="experiment,peptide,modified_peptide,charge,spectra,best_probability,best_score,decoy,protein,position,members"/>
        </actions>
    </xml>
    <xml name="proteins_columns">
        <actions>
            <action name="column_names" type="metadata" default="protein,peptide,entry,members,member_lengths,decided_by,description,length,decoy,probability,q_value,flag,alternatives,entrapment,left_out,provenance"/>
        </actions>
    </xml>
    <xml name="psms_columns">
        <actions>
            <action name="column_names" type="metadata" default="experiment,run,spectrum,scan,native_id,retention_time,charge,precursor_mz,peptide,modified_peptide,proteins,decoy,probability,q_value,score,score_name,xcorr,delta_cn,enzymatic_termini,status,fragment_intensity,proteins_filtered,provenance"/>
        </actions>
    </xml>
    <xml name="purity_columns">
        <actions>
            <action name="column_names" type="metadata" default="complex,experiment,purity,subunits_found,subunits"/>
        </actions>
    </xml>
    <xml name="qspec_key_columns">
        <actions>
            <action name="column_names" type="metadata" default="column,group,condition,sample,experiments"/>
        </actions>
    </xml>
    <xml name="ratios_columns">
        <actions>
            <action name="column_names" type="metadata" default="protein,experiment,heavy_to_light,pairs,peptides,log2_spread,provenance"/>
        </actions>
    </xml>
    <xml name="removed_columns">
        <actions>
            <action name="column_names" type="metadata" default="entry,members,description,decoy,probability,reason"/>
        </actions>
    </xml>
    <xml name="replicates_columns">
        <actions>
            <action name="column_names" type="metadata" default="fold_change,replicates,replicates_for_median,pilot_replicates,pilot_power,median_log2_sd"/>
        </actions>
    </xml>
    <xml name="reporters_columns">
        <actions>
            <action name="column_names" type="metadata" default="run,spectrum,channel,intensity,purity,precursor_mz,retention_time,provenance"/>
        </actions>
    </xml>
    <xml name="run_quality_columns">
        <actions>
            <action name="column_names" type="metadata" default="run,experiment,order,ions,missed_cleavage_percent,charge_1_percent,charge_2_percent,charge_3_percent,charge_4_percent,mass_error_ppm,mass_error_sd_ppm,contaminant_percent,log2_signal,first_tenth_minutes,half_minutes,last_tenth_minutes"/>
        </actions>
    </xml>
    <xml name="sets_columns">
        <actions>
            <action name="column_names" type="metadata" default="set,member"/>
        </actions>
    </xml>
    <xml name="site_comparison_columns">
        <actions>
            <action name="column_names" type="metadata" default="protein,log2_fold_change,p_value,q_value,condition,reference,mean_in_condition,mean_in_reference,found_in_condition,found_in_reference,note,flag,description,log2_fold_change_low,log2_fold_change_high,evidence,contrast,gene,provenance,site,position,residue,modification,sequence_window,members,protein_log2_fold_change"/>
        </actions>
    </xml>
    <xml name="sites_columns">
        <actions>
            <action name="column_names" type="metadata" default="protein,position,residue,modification,experiment,abundance,site,localisation_probability,sequence_window,gene,multiplicity,members,member_positions,description,flag,scale,plex,provenance"/>
        </actions>
    </xml>
    <xml name="standard_columns">
        <actions>
            <action name="column_names" type="metadata" default="protein,amount"/>
        </actions>
    </xml>
    <xml name="whitelist_columns">
        <actions>
            <action name="column_names" type="metadata" default="identifier,label"/>
        </actions>
    </xml>
    <xml name="xic_groups_columns">
        <actions>
            <action name="column_names" type="metadata" default="group,experiment,fraction,run,xic,mz,charge,apex,aligned_apex,area,signal_to_noise,peptide,modified_peptide,proteins,psms,transfer_q_value,faims_voltage,provenance"/>
        </actions>
    </xml>
    <xml name="xics_columns">
        <actions>
            <action name="column_names" type="metadata" default="run,xic,mz,start,end,apex,area,height,signal_to_noise,charge,isotope,monoisotopic_mz,width,peaks,mz_spread,apex_scan,faims_voltage,shape,provenance"/>
        </actions>
    </xml>
</macros>
