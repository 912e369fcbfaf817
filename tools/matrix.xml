<tool id="protally_matrix" name="protally matrix" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>of proteins by experiments, for a spreadsheet</description>
    <macros>
        <import>macros.xml</import>
        <import>counting_macros.xml</import>
    </macros>
    <expand macro="script" file="matrix.py" operation="operation_3434"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/matrix.py' '$table'
            #if $columns
                --columns $columns
            #end if
            #if $whitelist
                --whitelist '$whitelist'
            #end if
            --output matrix.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
    </configfiles>
    <inputs>
        <param name="table" type="data" format="@SPREADSHEET@" label="Counts, abundances or ratios" help="From protally NSAF, count, XIC quantify or XIC pair, or an Abacus table."/>
        <param argument="--columns" type="select" multiple="true" optional="true" label="Columns" help="Leave it empty for the table's main quantity, with lengths and descriptions.">
            <expand macro="count_columns"/>
            <option value="abundance">Abundance, from ion chromatograms</option>
            <option value="heavy_to_light">Ratio of heavy to light</option>
        </param>
        <param argument="--whitelist" type="data" format="@SPREADSHEET@" optional="true" label="Show only these proteins" help="An accession, or a word of the description, on each row. A second column may give it a label."/>
    </inputs>
    <outputs>
        <data name="matrix" format="tsv" from_work_dir="matrix.tsv" label="Matrix of ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="table" value="steps/counts.tsv" ftype="tabular"/>
            <param name="columns" value="total_spectra,length"/>
            <output name="matrix" ftype="tsv">
                <assert_contents>
                    <has_line_matching expression="protein\tlength\tone"/>
                    <has_line_matching expression="A2\t100\t6"/>
                    <has_line_matching expression="B\t200\t4"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You want a table of quantities laid out for a spreadsheet, with one row for each protein and columns
for each experiment, or only chosen proteins in your own order.

**What goes in**

Any protally table of counts, abundances or ratios. A whitelist picks, orders and labels the rows,
and changes no number.

**What comes out**

With one quantity, the columns have the experiments' names. With several they are called
``control_1_nsaf`` and so on. Which column for what:

@WHICH_COUNT@

**Example**

These counts:

======= ========== ================
protein experiment adjusted_spectra
======= ========== ================
A       control_1  6
A       treated_1  12
B       control_1  2
B       treated_1  1
======= ========== ================

become:

======= ========= =========
protein control_1 treated_1
======= ========= =========
A       6         12
B       2         1
======= ========= =========

The whitelist row ``RPN1,Lid subunit 1`` shows the protein whose description has the word RPN1, with
the label "Lid subunit 1".
    ]]></help>
    <citations>
        <expand macro="cite_abacus"/>
    </citations>
</tool>
