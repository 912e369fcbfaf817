<tool id="protally_complex" name="protally complex" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>measures the purity, stoichiometry and isoforms of a purified complex</description>
    <macros>
        <import>macros.xml</import>
        <import>analysis_macros.xml</import>
    </macros>
    <expand macro="script" file="complex.py" operation="operation_3630"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/complex.py' '$table'
            --complexes '$complexes'
            @DESIGN@
            @QUANTITY@
            @FIGURE@
            --output .
    ]]></command>
    <configfiles>
        <expand macro="form"/>
    </configfiles>
    <inputs>
        <expand macro="quantities"/>
        <expand macro="complexes" optional="false" help="Needs the columns complex and protein. It may have subunit and copies."/>
        <expand macro="design" help="Keeps the negative controls out of the averages."/>
        <expand macro="figure_format"/>
        <expand macro="quantity_options" default="dNSAF, or the abundance"/>
    </inputs>
    <outputs>
        <data name="ncsaf" format="tabular" from_work_dir="ncsaf.tsv" label="NcSAF of ${on_string}">
            <expand macro="ncsaf_columns"/>
        </data>
        <data name="purity" format="tabular" from_work_dir="purity.tsv" label="Purity of ${on_string}">
            <expand macro="purity_columns"/>
        </data>
        <data name="members" format="tabular" from_work_dir="members.tsv" label="Complex members of ${on_string}">
            <expand macro="complex_members_columns"/>
        </data>
        <expand macro="figure" label="Figure of complexes of ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="4">
            <param name="table" value="spike/counts.tsv" ftype="tabular"/>
            <param name="complexes" value="spike/complexes.tsv" ftype="tabular"/>
            <param name="design" value="spike/design.tsv" ftype="tabular"/>
            <param name="figure_format" value="pdf"/>
            <output name="purity" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="Ring\tspike_0a\t0\t0\t5"/>
                    <has_line_matching expression="Ring\tspike_8a\t8\.\d+\t4\t5"/>
                </assert_contents>
            </output>
            <output name="members" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="Ring\tRNG5\t.*\tnot found"/>
                    <has_line_matching expression="Ring\tRNG2A\t.*\t0\.7\d+\t"/>
                </assert_contents>
            </output>
            <output name="figure" ftype="pdf">
                <assert_contents>
                    <has_size min="5000"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have purified a complex, and want to know how pure it is, whether its subunits are there in the
expected proportions, and which isoforms fill each place.

**What goes in**

Quantities, and a table of complexes. Isoforms have the same ``subunit``. ``copies`` is 1 if not given.

**What comes out**

- *Purity*: the complex's share of each experiment, in percent. Of a stray complex, it is the contamination.
- *Complex members*: ``occupancy`` is 1 for a subunit at its expected share. ``note`` names those not found.
- *NcSAF*: each member's share of its complex, and its rank, in each experiment.

**Example**

In this table of complexes, PAA1 and PAA2 are isoforms that fill one place:

======= ======= ======= ======
complex protein subunit copies
======= ======= ======= ======
20S     PAA1    PAA     2
20S     PAA2    PAA     2
20S     PAB1    PAB     2
======= ======= ======= ======
    ]]></help>
    <citations>
        <expand macro="cite_nsaf"/>
        <expand macro="cite_mspc"/>
    </citations>
</tool>
