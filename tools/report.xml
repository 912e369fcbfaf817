<tool id="protally_report" name="protally report" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>of a study, as one web page</description>
    <macros>
        <import>macros.xml</import>
        <import>analysis_macros.xml</import>
    </macros>
    <expand macro="script" file="report.py" operation="operation_0337"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/report.py' '$table'
            @DESIGN@
            #if $account
                --account '$account'
            #end if
            #if $removed
                --removed '$removed'
            #end if
            #if $groups
                --groups '$groups'
            #end if
            @QUANTITY@
            --figures figures.pdf
            --output report.html
    ]]></command>
    <inputs>
        <expand macro="quantities"/>
        <expand macro="design" help="Tells which experiments are replicates."/>
        <param argument="--account" type="data" format="@TABLE@" optional="true" label="Account of spectra" help="From protally adjust counts. Shows where the spectra went."/>
        <param argument="--removed" type="data" format="@TABLE@" optional="true" label="Removed proteins" help="From protally filter proteins. Tells why a protein is missing."/>
        <param argument="--groups" type="data" format="@TABLE@" optional="true" label="Protein groups, before they were filtered" help="From protally read groups or infer proteins. Gives the curve of targets and decoys."/>
        <expand macro="quantity_options" default="adjusted spectra, or the abundance or ratio"/>
    </inputs>
    <outputs>
        <data name="figures" format="pdf" from_work_dir="figures.pdf" label="Figures of ${on_string}"/>
        <data name="report" format="html" from_work_dir="report.html" label="Report of ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="2">
            <param name="table" value="spike/counts.tsv" ftype="tabular"/>
            <param name="design" value="spike/design.tsv" ftype="tabular"/>
            <output name="figures" ftype="pdf">
                <assert_contents>
                    <has_size min="5000"/>
                </assert_contents>
            </output>
            <output name="report" ftype="html">
                <assert_contents>
                    <has_text text="quantified in 10 experiments"/>
                    <has_text text="Simulated protein RNG1"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have quantified a study step by step, and want to check it or to show it to others. The page has
the proteins found, how well replicates agree, what sharing did to the counts, a table to search and
sort, and a methods paragraph. It needs no network. *protally count* and *protally XIC* write it by
themselves.

**What goes in**

Quantities. Each further table adds a part to the page.

**What comes out**

Galaxy shows the whole page only if its administrator allows this tool. Otherwise download the
*Report* and open it in your browser, or look at the *Figures*.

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
