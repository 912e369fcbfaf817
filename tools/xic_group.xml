<tool id="protally_xic_group" name="protally XIC group" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>aligns runs and finds each ion in all of them</description>
    <macros>
        <import>macros.xml</import>
        <import>xic_macros.xml</import>
        <import>psm_macros.xml</import>
    </macros>
    <expand macro="script" file="xic_group.py" operation="operation_3628" needs="xic_requirements"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/xic_group.py' '@$arguments'
            @DESIGN@
            @FASTA@
            @PSM_OPTIONS@
            @PPM@
            --output groups.tsv
            --alignments alignments.tsv
            @FIGURE@
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            #for $file in $xics
                $file
            #end for
            @IDENTIFICATIONS@
            #if any($psms)
                --peptide-figure=chromatograms
            #end if
            @GROUPING@
        ]]></configfile>
    </configfiles>
    <!-- Shell only: named (an XIC table holds the name of its run) -->
    <inputs>
        <expand macro="xic_tables"/>
        <expand macro="identifications" help="Without them, the groups have no names."/>
        <expand macro="fasta" help="Peptides are then looked up in it. Without it, the search's own lists of proteins serve."/>
        <expand macro="design" help="Needed only for fractions, with the columns experiment, run and fraction."/>
        <expand macro="figure_format"/>
        <expand macro="grouping_options"/>
        <expand macro="psm_options"/>
        <expand macro="xic_advanced"/>
    </inputs>
    <outputs>
        <data name="chromatograms" format="png" from_work_dir="chromatograms" label="Chromatograms of ${on_string}">
            <filter>psms</filter>
            <change_format>
                <when input="figure_format" value="pdf" format="pdf"/>
            </change_format>
        </data>
        <expand macro="figure" label="Retention shifts of ${on_string}"/>
        <data name="alignments" format="tabular" from_work_dir="alignments.tsv" label="Alignments of ${on_string}">
            <expand macro="alignments_columns"/>
        </data>
        <data name="groups" format="tabular" from_work_dir="groups.tsv" label="XIC groups of ${on_string}">
            <expand macro="xic_groups_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="4">
            <param name="xics" value="xic_steps/early.tsv,xic_steps/late.tsv" ftype="tabular"/>
            <param name="psms" value="xic_steps/psms.tsv" ftype="tabular"/>
            <section name="grouping">
                <param name="reference" value="early"/>
            </section>
            <output name="chromatograms" ftype="png">
                <assert_contents>
                    <has_size min="5000"/>
                </assert_contents>
            </output>
            <output name="figure" ftype="png">
                <assert_contents>
                    <has_size min="5000"/>
                </assert_contents>
            </output>
            <output name="alignments" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="late\t\tearly\t8\t30\t.*"/>
                </assert_contents>
            </output>
            <output name="groups" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="17"/>
                    <has_line_matching expression="\d\tlate\t.*K\t[AB]\t0\t0\.000977\t.*" n="8"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You are quantifying a label-free study step by step, have the XICs of every run, and need to know
which of them are the same peptide ion. *protally XIC* includes this step.

**What goes in**

The XIC tables, and identifications under the same names of runs.

**What comes out**

*XIC groups* goes on to *protally XIC quantify*. Look at the *Retention shifts* first: after
alignment the points should lie in a narrow band around 0. *Alignments* has the numbers for each run.

**Example**

A peptide is identified at 100 s in one run. Another run lags by 30 s, so its XIC of that m/z at 130
s gets the same name:

===== ===== ======= ==== ======= ====
group run   mz      apex peptide psms
===== ===== ======= ==== ======= ====
1     early 353.174 100  AGEDSVK 1
1     late  353.174 130  AGEDSVK 0
===== ===== ======= ==== ======= ====

**How it works**

It aligns the retention times of all runs, and groups the XICs of one ion, with at most one from
each run. A spectrum in any of them names the whole group, so a peptide that was identified in one
run is quantified in all. Fractions are aligned only with their like.

An XIC that takes its peptide from other runs is a *transfer*, or a match between runs. Each is
tested against decoy transfers and gets a ``transfer_q_value``. By default, about 1% of those that
each run keeps are false. *Alignments* counts the kept and the rejected.
    ]]></help>
    <citations>
        <expand macro="cite_xic"/>
    </citations>
</tool>
