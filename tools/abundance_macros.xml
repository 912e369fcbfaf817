<macros>
    <!-- The options that xic-quantify shares with the chains quantify and xic. -->
    <xml name="quantification_options">
        <section name="quantification" title="Quantifying proteins">
            <param argument="--method" type="select" label="A protein's abundance comes from" help="The first four compare one protein between experiments, and the last two compare proteins.">
                <option value="weighted" selected="true">A robust fit, in which precise ions count more</option>
                <option value="best-group">Its one ion of highest signal-to-noise, as in Khan et al.</option>
                <option value="maxlfq">MaxLFQ: its median ratios between experiments</option>
                <option value="top3">Top 3: the mean of its three most intense peptides</option>
                <option value="ibaq">iBAQ: its summed intensity for each observable peptide (needs the FASTA file)</option>
            </param>
            <param argument="--shared-peptides" type="select" label="Peptides of several proteins">
                <option value="auto" selected="true">Divide them for the first method, and leave them out for the others</option>
                <option value="apportion">Divide them between the proteins, by their unique peptides</option>
                <option value="ignore">Leave them out</option>
            </param>
            <param name="normalise" argument="--normalisation" type="select" label="Normalise the runs">
                <option value="steady" selected="true">By the proteins that keep their ratio best: half of all may change</option>
                <option value="median">By the median of medians: most ions do not change</option>
                <option value="none">Not at all</option>
            </param>
            <param argument="--reference-proteins" type="data" format="fasta,@SPREADSHEET@" optional="true" label="Proteins that are equal in all experiments" help="A list of accessions, such as those of a spiked standard. The experiments are then scaled by them."/>
            <param argument="--min-peptides" type="integer" min="1" value="1" label="Fewest unique peptides for a value"/>
        </section>
    </xml>
    <token name="@QUANTIFICATION@"><![CDATA[
        --method=$quantification.method
        --shared-peptides=$quantification.shared_peptides
        --normalisation=$quantification.normalise
        --min-peptides=$quantification.min_peptides
        #if $quantification.reference_proteins
            --reference-proteins=$quantification.reference_proteins
        #end if
    ]]></token>

    <xml name="peptides">
        <param argument="--peptides" type="boolean" truevalue="--peptides" falsevalue="" label="Also give each peptide's abundance" help="protally compare and matrix take that table too."/>
    </xml>
    <xml name="peptides_output">
        <data name="peptide_table" format="tabular" from_work_dir="peptides.tsv" label="Peptide abundances@OF_STUDY@">
            <filter>peptides</filter>
            <expand macro="peptide_abundance_columns"/>
        </data>
    </xml>

    <xml name="ion_proteins">
        <expand macro="fasta" help="With it, proteins are inferred as for counts. iBAQ needs it."/>
        <param argument="--proteins" type="data" format="@TABLE@" optional="true" label="Proteins or genes to quantify" help="From protally select representative or gene rollup, for exactly the rows of those counts."/>
    </xml>
    <xml name="ion_options">
        <section name="reading" title="Reading other programs' ions">
            <expand macro="fraction" argument="--ion-fdr" value="0.01" label="Highest q-value of a line, where the table has any"/>
            <param argument="--keep-contaminants" type="boolean" truevalue="--keep-contaminants" falsevalue="" label="Quantify the proteins that are marked as contaminants too"/>
        </section>
    </xml>
    <token name="@ION_OPTIONS@"><![CDATA[
        @FASTA@
        @DESIGN@
        #if $proteins
            --proteins '$proteins'
        #end if
        @ION_CRITERIA@
    ]]></token>
    <token name="@ION_CRITERIA@">--ion-fdr $reading.ion_fdr $reading.keep_contaminants</token>
</macros>
