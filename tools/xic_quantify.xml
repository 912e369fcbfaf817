<tool id="protally_xic_quantify" name="protally XIC quantify" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>gives protein abundances from XIC groups</description>
    <macros>
        <import>macros.xml</import>
        <import>xic_macros.xml</import>
        <import>abundance_macros.xml</import>
        <import>format_macros.xml</import>
    </macros>
    <expand macro="script" file="xic_quantify.py" operation="operation_3634" needs="xic_requirements"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/xic_quantify.py' '$groups' '@$arguments'
            @ION_OPTIONS@
            @FIGURE@
            --output abundance.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            @QUANTIFICATION@
        ]]></configfile>
    </configfiles>
    <inputs>
        <param name="groups" type="data" format="@SPREADSHEET@" label="Ions" help="From protally XIC group, or any table that protally quantify takes."/>
        <expand macro="ion_proteins"/>
        <expand macro="design" help="Merges runs into experiments, if the table of ions has not done so."/>
        <expand macro="figure_format"/>
        <expand macro="quantification_options"/>
        <expand macro="ion_options"/>
    </inputs>
    <outputs>
        <expand macro="figure" label="Correlations of ${on_string}"/>
        <data name="abundance" format="tabular" from_work_dir="abundance.tsv" label="Abundances of ${on_string}">
            <expand macro="abundance_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="2">
            <param name="groups" value="xic_steps/groups.tsv" ftype="tabular"/>
            <output name="figure" ftype="png">
                <assert_contents>
                    <has_size min="5000"/>
                </assert_contents>
            </output>
            <output name="abundance" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="A\tearly\t3000\t2\t2\t.*"/>
                    <has_line_matching expression="A\tlate\t12000\t2\t0\t.*"/>
                    <has_line_matching expression="B\tlate\t33000\t6\t0\t.*"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="2">
            <param name="groups" value="ions/combined_ion.tsv" ftype="tabular"/>
            <conditional name="fasta">
                <param name="file" value="ions/proteins.fasta"/>
            </conditional>
            <section name="quantification">
                <param name="method" value="ibaq"/>
                <param name="reference_proteins" value="ions/reference.txt" ftype="txt"/>
            </section>
            <output name="abundance" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="241"/>
                    <has_line_matching expression="P00001\ttreated_3\t\d+\t\d+\t\d+\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have the intensities of peptide ions, and want one abundance for each protein in each
experiment. The tool normalises the runs, and combines each protein's ions so that a wrong one does
little harm. *protally XIC* includes this step.

**What goes in**

One table of ions, whose format is told by its content: the groups of *protally XIC group*, or:

@ION_FORMATS@

Decoys and contaminants are left out.

**What comes out**

One row for each protein in each experiment, for *protally matrix*, *compare* and *report*.

- ``abundance`` compares one protein between experiments. It is empty, never 0, where nothing was measured.
- ``identified_peptides`` is 0 where the value rests on names from other runs alone. Sage and MSstats do not tell this.
- To compare different proteins, choose iBAQ or top 3.

**Example**

A protein's two peptides have the areas 1,000 and 2,000 in one run, and 4,000 and 8,000 in another:

======= ========== ========= ========
protein experiment abundance peptides
======= ========== ========= ========
A       early      3000      2
A       late       12000     2
======= ========== ========= ========
    ]]></help>
    <citations>
        <expand macro="cite_xic"/>
        <citation type="doi">10.1074/mcp.M113.031591</citation>
        <citation type="doi">10.1074/mcp.M500230-MCP200</citation>
        <citation type="doi">10.1038/nature10098</citation>
    </citations>
</tool>
