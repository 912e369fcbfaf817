<tool id="protally_xic_pair" name="protally XIC pair" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>gives ratios of heavy to light isotope labels</description>
    <macros>
        <import>macros.xml</import>
        <import>xic_macros.xml</import>
        <import>psm_macros.xml</import>
    </macros>
    <expand macro="script" file="xic_pair.py" operation="operation_3635" needs="xic_requirements"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/xic_pair.py' '@$arguments'
            @DESIGN@
            @FASTA@
            @PAIRING@
            @PSM_OPTIONS@
            @PPM@
            --output pairs.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            #for $file in $xics
                $file
            #end for
            --label=$label
            @IDENTIFICATIONS@
            #if any($psms)
                --ratios=ratios.tsv
                --peptide-figure=chromatograms.png
            #end if
        ]]></configfile>
    </configfiles>
    <!-- Shell only: named (an XIC table holds the name of its run) -->
    <inputs>
        <expand macro="xic_tables"/>
        <expand macro="label"/>
        <expand macro="identifications" help="Without them there are pairs, but no proteins."/>
        <expand macro="fasta" help="Peptides are then looked up in it. Without it, the search's own lists of proteins serve."/>
        <expand macro="design" help="Needed only to merge runs into experiments."/>
        <expand macro="pairing_options"/>
        <expand macro="psm_options"/>
        <expand macro="xic_advanced"/>
    </inputs>
    <outputs>
        <data name="chromatograms" format="png" from_work_dir="chromatograms.png" label="Chromatograms of ${on_string}">
            <filter>psms</filter>
        </data>
        <data name="pairs" format="tabular" from_work_dir="pairs.tsv" label="XIC pairs of ${on_string}">
            <expand macro="pairs_columns"/>
        </data>
        <data name="ratios" format="tabular" from_work_dir="ratios.tsv" label="Protein ratios of ${on_string}">
            <filter>psms</filter>
            <expand macro="ratios_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="3">
            <param name="xics" value="xic_steps/labelled.tsv" ftype="tabular"/>
            <param name="psms" value="xic_steps/psms.tsv" ftype="tabular"/>
            <output name="chromatograms" ftype="png">
                <assert_contents>
                    <has_size min="5000"/>
                </assert_contents>
            </output>
            <output name="pairs" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="9"/>
                </assert_contents>
            </output>
            <output name="ratios" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="A\tearly\t4\t2\t2\t0\t.*"/>
                    <has_line_matching expression="B\tearly\t1\t6\t6\t0\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You are quantifying SILAC, dimethyl or other labelled runs step by step, have their XICs, and want
the ratios of heavy to light. *protally XIC* includes this step.

**What goes in**

The XIC tables and the label. With identifications, a peptide's sequence fixes its number of labels.

**What comes out**

- *XIC pairs* has the areas and the ratio of each pair, identified or not.
- In *Protein ratios*, ``heavy_to_light`` is the median over the pairs of a protein's unique peptides.
  The ratios are not normalised for the mixing.

**Example**

With Lys8, a doubly charged peptide with one lysine has its partner 4.007 higher in m/z:

======= ======== ======== ========== ========== ==============
peptide light_mz heavy_mz light_area heavy_area heavy_to_light
======= ======== ======== ========== ========== ==============
AGEDSVK 353.174  357.181  1000       4000       4
======= ======== ======== ========== ========== ==============

**How it works**

It pairs the light and the heavy XIC of each ion in SILAC, dimethyl or other labelled runs. Partners
have one charge, elute together, and lie a whole number of labels apart.
    ]]></help>
    <citations>
        <expand macro="cite_xic"/>
    </citations>
</tool>
