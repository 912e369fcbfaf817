<tool id="protally_filter" name="protally filter proteins" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>by probability, FDR, peptides or contaminants</description>
    <macros>
        <import>macros.xml</import>
        <import>counting_macros.xml</import>
    </macros>
    <expand macro="script" file="filter.py" operation="operation_3695"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/filter.py' '$groups' '@$arguments'
            @PROTEIN_OPTIONS@
            #if $protein_rules.design
                --design '$protein_rules.design'
            #end if
            @THREADS@
            --output kept.tsv
            --removed removed.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            @PROTEIN_ARGUMENTS@
            @EXPERIMENT_GROUPS@
            #for $file in filter(None, $protein_rules.psms)
                --psms=$file
            #end for
            @DECOY_TAG@
        ]]></configfile>
    </configfiles>
    <inputs>
        <param name="groups" type="data" format="protxml,mzid,mztab,idxml,@TABLE@" label="Protein groups of the whole study" help="From protally read groups or protally infer proteins, or the combined protXML itself."/>
        <expand macro="experiment_groups" help="Needed only for the cut on a protein's best experiment."/>
        <expand macro="protein_options">
            <param argument="--psms" type="data" format="@TABLE@" multiple="true" optional="true" label="PSM tables" help="Needed for the rules on runs and on controls, and for Morpheus's groups."/>
            <expand macro="design" help="Tells which experiments are negative controls."/>
        </expand>
        <section name="advanced" title="Advanced options">
            <expand macro="decoy_tag"/>
        </section>
    </inputs>
    <outputs>
        <data name="removed" format="tabular" from_work_dir="removed.tsv" label="Removed proteins of ${on_string}">
            <expand macro="removed_columns"/>
        </data>
        <data name="kept" format="tabular" from_work_dir="kept.tsv" label="Kept proteins of ${on_string}">
            <expand macro="groups_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="2">
            <param name="groups" value="tpp/interact-COMBINED.prot.xml" ftype="protxml"/>
            <param name="min_peptides" value="2"/>
            <section name="protein_rules">
                <param name="contaminant_prefixes" value="sp|P21841,CON__"/>
            </section>
            <output name="removed" ftype="tabular">
                <assert_contents>
                    <has_text_matching expression="\tP21841\t.*\tcontaminant\n"/>
                    <has_text_matching expression="\tP35722\t.*\tnumber of peptides below 2\n"/>
                    <has_text text="probability below 0.9" n="9"/>
                </assert_contents>
            </output>
            <output name="kept" ftype="tabular">
                <assert_contents>
                    <has_text text="P15317"/>
                    <not_has_text text="P21841"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You are counting a study step by step, and want to keep the proteins that pass your cuts, with a
list of the others and the reason. Proteins that others explain in full always go. *protally count*
includes this step.

**What goes in**

The protein groups of the whole study, so that every experiment is judged by the same list.

**What comes out**

- *Kept proteins* has the input's columns, and goes on to *protally select representatives*.
  ``alternatives`` names the proteins, such as isoforms, that a kept one's peptides cannot rule out.
- *Removed proteins* answers "why is this protein missing?": search ``members`` for the accession,
  and read ``reason``.

**Example**

For the two-peptide rule, set the fewest peptides to 2. *Removed proteins* then has rows such as:

======= =========== ==========================
members probability reason
======= =========== ==========================
A       0.4         probability below 0.9
B       1           number of peptides below 2
======= =========== ==========================

With the defaults, a protein of probability 0.95 whose best peptide has 0.97 is removed too, because
that peptide is below 0.99.
    ]]></help>
    <citations>
        <expand macro="cite_abacus"/>
    </citations>
</tool>
