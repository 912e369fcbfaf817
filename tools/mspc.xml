<tool id="protally_mspc" name="protally MSpC" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>gives the same tables as Morpheus Spectral Counter</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="script" file="mspc.py" operation="operation_3637"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/mspc.py' '$summary'
            --psms '$psms'
            --groups '$groups'
            --psm-fdr $psm_fdr
            --protein-fdr $protein_fdr
            --min-unique-peptides $min_unique_peptides
            --factors $factors
            #if $whitelist
                --whitelist '$whitelist'
            #end if
            @THREADS@
            --output .
    ]]></command>
    <configfiles>
        <expand macro="form"/>
    </configfiles>
    <inputs>
        <param name="summary" type="data" format="@TABLE@,txt" label="Morpheus's summary.tsv"/>
        <param argument="--psms" type="data" format="@TABLE@,txt" label="Its table of all PSMs" help="aggregate.PSMs.tsv, or PSMs.tsv in older releases."/>
        <param argument="--groups" type="data" format="@TABLE@,txt" label="Its table of protein groups" help="aggregate.protein_groups.tsv, or protein_groups.tsv."/>
        <expand macro="fraction" argument="--psm-fdr" value="0.01" label="PSM FDR" help="A fraction: 0.01 is 1%."/>
        <expand macro="fraction" argument="--protein-fdr" value="0.01" label="Protein FDR" help="A fraction: 0.01 is 1%."/>
        <param argument="--min-unique-peptides" type="integer" min="0" value="1" label="Fewest peptides that a group needs in an experiment" help="Distinct sequences, shared or not."/>
        <param argument="--factors" type="select" multiple="true" optional="false" label="NSAF columns">
            <option value="uNSAF" selected="true">uNSAF, from unique spectra</option>
            <option value="NSAF" selected="true">NSAF, from all spectra</option>
            <option value="dNSAF" selected="true">dNSAF, from corrected spectra</option>
        </param>
        <param argument="--whitelist" type="data" format="@SPREADSHEET@" optional="true" label="Show only these proteins" help="Rows of identifier and label. An identifier is looked for in the descriptions."/>
    </inputs>
    <outputs>
        <collection name="experiments" type="list" label="MSpC tables of ${on_string}">
            <discover_datasets pattern="(?P&lt;designation&gt;.+)_NSAF_Sumary\.tsv" format="tabular"/>
        </collection>
        <data name="side_by_side" format="tabular" from_work_dir="NSAF_Summary.tsv" label="MSpC summary of ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="2">
            <param name="summary" value="morpheus/summary.tsv" ftype="tabular"/>
            <param name="psms" value="morpheus/aggregate.PSMs.tsv" ftype="tabular"/>
            <param name="groups" value="morpheus/aggregate.protein_groups.tsv" ftype="tabular"/>
            <param name="factors" value="dNSAF"/>
            <output_collection name="experiments" type="list" count="6">
                <element name="A" ftype="tabular">
                    <assert_contents>
                        <has_line_matching expression="sp\|P89377\|.*\t26\t73\t0\t73\t73\t0\.6898\d+\t"/>
                    </assert_contents>
                </element>
            </output_collection>
            <output name="side_by_side" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="run_1\t+run_2\t+run_3\t+run_4\t+A\*\t+B\*\t+"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You need the tables of Morpheus Spectral Counter (MSpC), with its numbers and its layout. For new
work *protally count* is the better choice: MSpC pools a group's shared spectra before it splits
them, which loses some. *protally count* takes the same files, and shares the spectra peptide by
peptide.

**What goes in**

Three tables of one Morpheus search. Each run is an experiment, and so is each folder of fractions.

**What comes out**

A table for each experiment, and a summary with all of them side by side. ``dNSAF`` compares
proteins within an experiment, and ``uNSAF`` tells isoforms apart.

**Example**

A search of two runs in the folder ``A`` gives three tables:

===== ====================================
Table Holds the spectra of
===== ====================================
run_1 the first run
run_2 the second run
A     both, as fractions of one experiment
===== ====================================
    ]]></help>
    <citations>
        <expand macro="cite_mspc"/>
    </citations>
</tool>
