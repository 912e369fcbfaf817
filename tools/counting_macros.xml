<macros>
    <!-- What the counting steps share with count. -->

    <xml name="protein_options">
        <conditional name="cut">
            <param name="by" type="select" label="Keep proteins by" help="Proteins that have no probabilities are cut at 1% FDR unless you set another.">
                <option value="probability" selected="true">Their probabilities</option>
                <option value="fdr">A false discovery rate (FDR), from the decoys</option>
            </param>
            <when value="probability">
                <expand macro="fraction" argument="--min-combined-probability" value="0.9" label="Lowest protein probability in the whole study"/>
                <expand macro="fraction" argument="--min-best-peptide-probability" value="0.99" label="Lowest probability of a protein's best peptide"/>
                <expand macro="fraction" argument="--min-experiment-probability" value="0" label="Lowest protein probability in its best experiment" help="Above 0, this needs each experiment's own protein groups."/>
            </when>
            <when value="fdr">
                <expand macro="fraction" argument="--protein-fdr" value="0.01" label="Highest protein FDR" help="A fraction: 0.01 is 1%."/>
            </when>
        </conditional>
        <param argument="--min-peptides" type="integer" min="0" value="1" label="Fewest peptides that a protein needs" help="Distinct sequences, in the whole study."/>
        <section name="protein_rules" title="Contaminants, controls and more rules for proteins">
            <param argument="--contaminant-prefixes" type="text" optional="true" label="Remove proteins whose names start with" help="Separate several with commas, as in CON__,Cont_">
                <expand macro="one_line"/>
            </param>
            <param argument="--contaminants" type="data" format="fasta,@SPREADSHEET@" optional="true" label="Remove the proteins in this list or FASTA file"/>
            <param argument="--control-proteins" type="select" label="Proteins that have spectra in a negative control" help="The design table's control column tells which experiments those are.">
                <option value="keep" selected="true">Keep them</option>
                <option value="flag">Keep them, and mark them in the flag column</option>
                <option value="remove">Remove them</option>
            </param>
            <param argument="--min-unique-peptides" type="integer" min="0" value="0" label="Fewest peptides that no other kept protein has"/>
            <expand macro="fraction" argument="--min-peptide-probability" value="0.5" label="Lowest probability of a peptide that counts towards those numbers"/>
            <param argument="--min-runs-for-one-peptide" type="integer" min="0" value="1" label="Fewest runs in which a protein with one peptide must be seen"/>
            <expand macro="text" argument="--entrapment-tag" label="Check the FDR with the proteins whose names contain" help="For proteins that were searched but are in no sample, as in _ARATH. The account then gives their share."/>
            <yield/>
        </section>
    </xml>
    <token name="@PROTEIN_OPTIONS@"><![CDATA[
        #if $cut.by == 'fdr'
            --protein-fdr $cut.protein_fdr
        #else
            --min-combined-probability $cut.min_combined_probability
            --min-best-peptide-probability $cut.min_best_peptide_probability
            --min-experiment-probability $cut.min_experiment_probability
        #end if
        --min-peptides $min_peptides
        --min-unique-peptides $protein_rules.min_unique_peptides
        --min-peptide-probability $protein_rules.min_peptide_probability
        --min-runs-for-one-peptide $protein_rules.min_runs_for_one_peptide
        --control-proteins $protein_rules.control_proteins
        #if $protein_rules.contaminants
            --contaminants '$protein_rules.contaminants'
        #end if
    ]]></token>
    <token name="@PROTEIN_ARGUMENTS@"><![CDATA[
        #if $protein_rules.contaminant_prefixes
            --contaminant-prefixes=$protein_rules.contaminant_prefixes
        #end if
        #if $protein_rules.entrapment_tag
            --entrapment-tag=$protein_rules.entrapment_tag
        #end if
    ]]></token>

    <xml name="experiment_groups" tokens="help">
        <param argument="--experiment-groups" type="data" format="protxml,@TABLE@" multiple="true" optional="true" label="Each experiment's own protein groups" help="@HELP@"/>
    </xml>
    <token name="@EXPERIMENT_GROUPS@"><![CDATA[
        #for $file in filter(None, $experiment_groups)
            --experiment-groups=$file
        #end for
    ]]></token>

    <xml name="sharing_options">
        <param argument="--round-shares" type="boolean" truevalue="--round-shares" falsevalue="" label="Round each share of a peptide's spectra" help="As in the Abacus paper. The counts then no longer add up to the spectra."/>
        <expand macro="fraction" argument="--min-experiment-peptide-probability" value="0" label="Count a protein only in experiments where its best peptide has this probability"/>
        <param argument="--keep-decoys" type="boolean" truevalue="--keep-decoys" falsevalue="" label="Report decoy proteins too"/>
    </xml>
    <token name="@SHARING_OPTIONS@"><![CDATA[
        $advanced.round_shares
        $advanced.keep_decoys
        --min-experiment-peptide-probability $advanced.min_experiment_peptide_probability
    ]]></token>

    <xml name="empai">
        <param argument="--empai" type="select" optional="true" label="Also give emPAI, for a digest with" help="It needs the FASTA file.">
            <option value="trypsin">Trypsin</option>
            <option value="trypsin/p">Trypsin, also before proline</option>
            <option value="lys-c">Lys-C</option>
            <option value="lys-n">Lys-N</option>
            <option value="arg-c">Arg-C</option>
            <option value="asp-n">Asp-N</option>
            <option value="glu-c">Glu-C</option>
            <option value="chymotrypsin">Chymotrypsin</option>
        </param>
    </xml>
    <token name="@EMPAI@"><![CDATA[
        #if $empai
            --empai $empai
        #end if
    ]]></token>

    <xml name="count_columns">
        <option value="adjusted_spectra">Adjusted spectra: to compare a protein between experiments</option>
        <option value="total_spectra">Total spectra: shared ones count for every protein</option>
        <option value="unique_spectra">Unique spectra: to tell isoforms apart</option>
        <option value="dnsaf">dNSAF: to compare proteins within an experiment</option>
        <option value="nsaf">NSAF, from total spectra</option>
        <option value="unsaf">uNSAF, from unique spectra</option>
        <option value="empai">emPAI, if it was asked for</option>
        <option value="empai_share">emPAI as a share of the experiment</option>
        <option value="sin">SIN, from fragment intensities</option>
        <option value="rank">Rank in the experiment</option>
        <option value="total_peptides">Peptides</option>
        <option value="unique_peptides">Unique peptides</option>
        <option value="length">Protein length</option>
        <option value="description">Description</option>
        <option value="members">Proteins that the row stands for</option>
        <option value="alternatives">Other proteins that the row may be</option>
        <option value="one_peptide">Whether it rests on one peptide</option>
        <option value="entrapment">Whether it has the entrapment tag</option>
        <option value="probability">Protein probability</option>
        <option value="q_value">Protein q-value</option>
        <option value="decoy">Whether it is a decoy</option>
        <option value="flag">Flag, such as "in control"</option>
    </xml>
    <xml name="counts_input">
        <param name="counts" type="data" format="@SPREADSHEET@" label="Counts" help="From protally count or protally adjust counts, or an Abacus table, or a matrix of proteins by experiments."/>
    </xml>
    <xml name="spectra_column" tokens="help">
        <param argument="--column" type="select" optional="true" label="Counts to export" help="@HELP@">
            <option value="adjusted_spectra">Adjusted spectra</option>
            <option value="total_spectra">Total spectra</option>
            <option value="unique_spectra">Unique spectra</option>
        </param>
    </xml>

    <token name="@WHICH_COUNT@"><![CDATA[
- ``adjusted_spectra`` compares one protein between experiments. Each spectrum counts once.
- ``dnsaf`` compares proteins within an experiment. It is corrected for length, and adds up to 1.
- ``unique_spectra`` tells isoforms apart. It leaves out the peptides that proteins share.
- ``total_spectra`` and ``nsaf`` count a shared spectrum for every protein, as older papers do.
]]></token>
</macros>
