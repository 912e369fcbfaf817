<tool id="protally_report" name="protally report" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>★ start with proteins: MaxQuant proteinGroups, DIA-NN, FragPipe, Spectronaut, Discoverer</description>
    <macros>
        <import>macros.xml</import>
        <import>analysis_macros.xml</import>
        <import>report_macros.xml</import>
    </macros>
    <expand macro="script" file="report.py" operation="operation_0337"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/report.py' '$table'
            @DESIGN@
            @THREADS@
            #if $account
                --account '$account'
            #end if
            #if $removed
                --removed '$removed'
            #end if
            #if $groups
                --groups '$groups'
            #end if
            #if $changes
                --changes '$changes'
            #end if
            #if $enrichment
                --enrichment '$enrichment'
            #end if
            '@$arguments'
            @QUANTITY@
            --pdf report.pdf
            --overview overview.png
            --volcano volcano.png
            --figures figures.pdf
            --summary summary.txt
            --called called.tsv
            --output report.html
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            @LABELS@
            @REFERENCE@
        ]]></configfile>
    </configfiles>
    <inputs>
        <expand macro="quantities"/>
        <expand macro="design" help="Tells the replicates, and the conditions to compare. protally design starts one."/>
        <expand macro="reference"/>
        <expand macro="study_name"/>
        <param argument="--account" type="data" format="@TABLE@" optional="true" label="Account of spectra" help="From protally adjust counts. Shows where the spectra went."/>
        <param argument="--removed" type="data" format="@TABLE@" optional="true" label="Removed proteins" help="From protally filter proteins. Tells why a protein is missing."/>
        <param argument="--groups" type="data" format="@TABLE@" optional="true" label="Protein groups, before they were filtered" help="From protally read groups or infer proteins. Gives the curve of targets and decoys."/>
        <param argument="--changes" type="data" format="@TABLE@" optional="true" label="Changes" help="From protally compare. Without them, the conditions of the design are compared here."/>
        <param argument="--enrichment" type="data" format="@TABLE@" optional="true" label="Enriched sets" help="From protally enrich."/>
        <expand macro="labels"/>
        <expand macro="quantity_options" default="adjusted spectra, or the abundance or ratio"/>
    </inputs>
    <outputs>
        <data name="figures" format="pdf" from_work_dir="figures.pdf" label="Figures@OF_STUDY@"/>
        <expand macro="report_outputs" compared="design or changes"/>
    </outputs>
    <tests>
        <test expect_num_outputs="7">
            <param name="table" value="spike/counts.tsv" ftype="tabular"/>
            <param name="design" value="spike/design.tsv" ftype="tabular"/>
            <output name="figures" ftype="pdf">
                <assert_contents>
                    <has_size min="5000"/>
                </assert_contents>
            </output>
            <output name="volcano" ftype="png">
                <assert_contents>
                    <has_size min="20000"/>
                </assert_contents>
            </output>
            <expand macro="report_assertions"/>
            <output name="report" ftype="html">
                <assert_contents>
                    <has_text text="We analysed 10 experiments"/>
                    <has_text text="Simulated protein RNG1"/>
                    <has_text text="amount 8 against amount 0"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

Start here with another program's table of proteins, or come here after our small steps. The report
has the proteins that change, warnings about odd runs, how well replicates agree, what sharing did to
the counts, and a methods paragraph. *protally count* and *protally XIC* write it by themselves.

**What goes in**

Quantities, and a design if conditions are to be compared. Each further table adds a part to the
report. For the whole table of changes, or to choose the test, run *protally compare* and give its table.

**What comes out**

@REPORT_HELP@

*Figures* has each figure on a PDF page of its own, to edit for a paper.

**Example**

Give the counts, the account and the removed proteins. Then type an accession into the page's search
box:

==================== ==========================
If the protein was   You get
==================== ==========================
counted              its counts
grouped with another the row that stands for it
removed              the reason
==================== ==========================
    ]]></help>
    <citations>
        <expand macro="cite_abacus"/>
    </citations>
</tool>
