<tool id="protally_quantify" name="protally quantify" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>★ start with ions: MaxQuant evidence, DIA-NN, Spectronaut, FragPipe, Discoverer, TMT, SILAC</description>
    <macros>
        <import>macros.xml</import>
        <import>abundance_macros.xml</import>
        <import>format_macros.xml</import>
        <import>report_macros.xml</import>
    </macros>
    <expand macro="script" file="quantify.py" operation="operation_3630"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/quantify.py' '@$arguments'
            @ION_OPTIONS@
            $peptides
            @THREADS@
            @ENDING@
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            #for $file in $ions
                $file
            #end for
            #for $file in filter(None, $results)
                $file
            #end for
            @QUANTIFICATION@
            @REFERENCE@
        ]]></configfile>
    </configfiles>
    <inputs>
        <param name="ions" type="data" format="@PROGRAM_TABLE@" min="1" multiple="true" optional="true" label="Tables of ions" help="Unedited, such as DIA-NN's report, MaxQuant's evidence or Proteome Discoverer's PSMs. One table is usual."/>
        <param name="results" type="data" format="@SEARCH_RESULT@" multiple="true" optional="true" label="Search results of the same runs" help="Only for the tables of protally reporters, and for Sage's tmt.tsv."/>
        <expand macro="design" help="Gives the conditions to compare. For TMT or iTRAQ, it may be the annotation of MSstatsTMT."/>
        <expand macro="reference"/>
        <expand macro="study_name"/>
        <expand macro="ion_proteins"/>
        <expand macro="quantification_options"/>
        <expand macro="ion_options"/>
        <expand macro="peptides"/>
        <expand macro="excel"/>
    </inputs>
    <outputs>
        <expand macro="peptides_output"/>
        <data name="abundance" format="tabular" from_work_dir="abundance.tsv" label="Abundances@OF_STUDY@">
            <expand macro="abundance_columns"/>
        </data>
        <expand macro="chain_outputs"/>
    </outputs>
    <tests>
        <test expect_num_outputs="11">
            <param name="ions" value="dia/report.tsv" ftype="tabular"/>
            <param name="design" value="dia/design.tsv" ftype="tabular"/>
            <param name="peptides" value="true"/>
            <output name="peptide_table" ftype="tabular">
                <assert_contents>
                    <has_text text="P00000"/>
                </assert_contents>
            </output>
            <expand macro="report_assertions"/>
            <output name="changes" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="31"/>
                    <has_line_matching expression="P00000\t(1\.[7-9]|2\.[0-2])\d*\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

Start here if another program has measured your peptides: label-free, by DIA, or with TMT or iTRAQ
reporters. The tool divides shared peptides among their proteins, combines each protein's ions so
that a wrong one does little harm, and finds the proteins that change.

**What goes in**

A table of ions, whose format is told by its content:

@ION_FORMATS@

Decoys, contaminants and lines that fail the program's q-values are left out. With several plexes,
give the pooled channel of each the condition ``Norm`` in the design.

**What comes out**

@REPORT_HELP@

*Changes* has each protein's fold change and q-value. The *Matrix* is for a spreadsheet, and
*Abundances* goes on to the other protally tools. An empty cell means that nothing was measured.

**Example**

DIA-NN's report of two runs gives a matrix such as:

======= ========= =========
protein control_1 treated_1
======= ========= =========
A       3000      12000
B       33000     33000
======= ========= =========
    ]]></help>
    <citations>
        <expand macro="cite_statistics"/>
    </citations>
</tool>
