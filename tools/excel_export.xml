<tool id="protally_excel_export" name="protally Excel export" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>writes a workbook to hand over</description>
    <macros>
        <import>macros.xml</import>
        <import>analysis_macros.xml</import>
    </macros>
    <expand macro="script" file="excel_export.py" operation="operation_3434"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/excel_export.py' '$table'
            #if $changes
                --changes '$changes'
            #end if
            #if $enrichment
                --enrichment '$enrichment'
            #end if
            @DESIGN@
            @QUANTITY@
            --output results.xlsx
    ]]></command>
    <configfiles>
        <expand macro="form"/>
    </configfiles>
    <inputs>
        <expand macro="quantities"/>
        <param argument="--changes" type="data" format="@TABLE@" optional="true" label="Changes" help="From protally compare."/>
        <param argument="--enrichment" type="data" format="@TABLE@" optional="true" label="Enriched sets" help="From protally enrich."/>
        <expand macro="design" help="It gets a sheet of its own."/>
        <expand macro="quantity_options" default="adjusted spectra, or the abundance or ratio"/>
    </inputs>
    <outputs>
        <data name="workbook" format="xlsx" from_work_dir="results.xlsx" label="Workbook of ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="table" value="paired/abundance.tsv" ftype="tabular"/>
            <param name="design" value="paired/design.tsv" ftype="tabular"/>
            <output name="workbook" ftype="xlsx">
                <assert_contents>
                    <has_archive_member path="xl/workbook.xml">
                        <has_text text="Design"/>
                    </has_archive_member>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You want one file to send to a colleague, or to add to a paper.

**What goes in**

Quantities, and if you have them the comparison, the enriched sets and the design.

**What comes out**

An Excel workbook, whose first sheet explains the others. Headers stay in view and have filters.
Numbers are shown rounded and keep every digit. Gene names such as SEPT2 stay text.

**Example**

======== ===========================================
Sheet    Holds
======== ===========================================
About    What each sheet and column means
Changes  Each protein's fold change and q-value
Values   Each protein in each experiment
Methods  A paragraph for a paper, with its citations
Warnings What the tools warned of
======== ===========================================
    ]]></help>
    <citations>
        <expand macro="cite_statistics"/>
    </citations>
</tool>
