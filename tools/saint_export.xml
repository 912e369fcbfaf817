<tool id="protally_saint_export" name="protally SAINT export" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>writes the inputs of SAINTexpress and REPRINT</description>
    <macros>
        <import>macros.xml</import>
        <import>counting_macros.xml</import>
    </macros>
    <expand macro="script" file="saint_export.py" operation="operation_3434"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/saint_export.py' '$counts'
            --design '$design'
            @FASTA@
            @GENE_MAP@
            #if $column
                --column $column
            #end if
            --output .
    ]]></command>
    <configfiles>
        <expand macro="form"/>
    </configfiles>
    <inputs>
        <expand macro="counts_input"/>
        <expand macro="design" optional="false" help="Needs the columns experiment, bait and control."/>
        <expand macro="spectra_column" help="Leave it empty for total spectra, as Fermin et al. advise."/>
        <expand macro="fasta" help="Needed only if the table has no lengths."/>
        <expand macro="gene_map" help="Names each prey's gene. Without it, genes come from the FASTA headers or the descriptions."/>
    </inputs>
    <outputs>
        <data name="reprint" format="tabular" from_work_dir="reprint.tsv" label="REPRINT matrix of ${on_string}"/>
        <data name="bait" format="tabular" from_work_dir="bait.dat" label="SAINT baits of ${on_string}"/>
        <data name="prey" format="tabular" from_work_dir="prey.dat" label="SAINT preys of ${on_string}"/>
        <data name="inter" format="tabular" from_work_dir="inter.dat" label="SAINT interactions of ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="4">
            <param name="counts" value="steps/purifications.tsv" ftype="tabular"/>
            <param name="design" value="tpp/design.tsv" ftype="tabular"/>
            <output name="reprint" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="na\tna\tna\tSIM1\tSIM1\tCONTROL\tCONTROL"/>
                    <has_line_matching expression="A\tA\t100\t9\t8\t0\t1"/>
                </assert_contents>
            </output>
            <output name="bait" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="control_001\tGFP\tC"/>
                    <has_n_lines n="4"/>
                </assert_contents>
            </output>
            <output name="prey" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="B\t200\tB"/>
                </assert_contents>
            </output>
            <output name="inter" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="treated_001\tSIM1\tA\t9"/>
                    <has_n_lines n="7"/>
                </assert_contents>
            </output>
        </test>
        <test expect_failure="true" expect_exit_code="1">
            <param name="counts" value="steps/purifications.tsv" ftype="tabular"/>
            <param name="design" value="spike/design.tsv" ftype="tabular"/>
            <assert_stderr>
                <has_text text="the design table does not have control_001"/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have counts of affinity purifications, and want to score the interactions. The tool writes the
three files of SAINTexpress, and the matrix of REPRINT (the CRAPome). Counts are rounded, and decoys
are left out.

**What goes in**

Counts, and a design in which each experiment is one purification. It must have controls.

**What comes out**

*Baits*, *preys* and *interactions* have no headers, as SAINTexpress wants.

**Example**

A design with one bait and one control:

========== ==== =======
experiment bait control
========== ==== =======
Rpd3_1     Rpd3 false
mock_1     GFP  true
========== ==== =======
    ]]></help>
    <citations>
        <expand macro="cite_saint"/>
    </citations>
</tool>
