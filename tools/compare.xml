<tool id="protally_compare" name="protally compare" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>finds the proteins that differ between conditions</description>
    <macros>
        <import>macros.xml</import>
        <import>analysis_macros.xml</import>
    </macros>
    <expand macro="script" file="compare.py" operation="operation_3741"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/compare.py' '$table' '@$arguments'
            --design '$design'
            @QUANTITY@
            --min-fold-change $min_fold_change
            --normalisation $advanced.normalisation
            --figure-fdr $advanced.figure_fdr
            @FIGURE@
            --output changes.tsv
    ]]></command>
    <configfiles>
        <configfile name="arguments"><![CDATA[
            #if $reference
                --reference=$reference
            #end if
            #if $condition
                --condition=$condition
            #end if
        ]]></configfile>
    </configfiles>
    <!-- Shell only: normalise (another spelling) -->
    <inputs>
        <expand macro="quantities"/>
        <expand macro="design" optional="false" help="Needs the columns experiment and condition. It may have sample and batch."/>
        <expand macro="text" argument="--reference" label="Condition to compare with" help="Leave it empty for the control, or else the design's first condition."/>
        <expand macro="text" argument="--condition" label="Condition to test" help="Leave it empty to test every other one."/>
        <param argument="--min-fold-change" type="float" min="1" max="1000" value="1" label="Test for a change of more than this many fold" help="1 tests for any change. 1.5 asks that the data rule out every change below 1.5-fold, up or down."/>
        <expand macro="figure_format"/>
        <expand macro="quantity_options" default="adjusted spectra, or the abundance or ratio">
            <param argument="--normalisation" type="select" label="What stays the same between experiments">
                <option value="robust" selected="true">The largest group of proteins</option>
                <option value="total">The sum of all proteins</option>
                <option value="none">The scale, as it is</option>
            </param>
            <expand macro="fraction" argument="--figure-fdr" value="0.05" label="Colour the proteins whose q-value is below"/>
        </expand>
    </inputs>
    <outputs>
        <expand macro="figure" label="Volcano plot of ${on_string}"/>
        <data name="changes" format="tabular" from_work_dir="changes.tsv" label="Comparison of ${on_string}">
            <expand macro="comparison_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="2">
            <param name="table" value="spike/counts.tsv" ftype="tabular"/>
            <param name="design" value="spike/design.tsv" ftype="tabular"/>
            <param name="condition" value="amount 8"/>
            <output name="figure" ftype="png">
                <assert_contents>
                    <has_size min="5000"/>
                </assert_contents>
            </output>
            <output name="changes" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="68"/>
                    <has_line_matching expression="RNG3\t1\d\.\d+\t[\d.]+e-\d\d\t[\d.]+e-\d\d\tamount 8\tamount 0\t.*"/>
                </assert_contents>
            </output>
        </test>
        <test expect_failure="true" expect_exit_code="2">
            <param name="table" value="spike/counts.tsv" ftype="tabular"/>
            <param name="design" value="spike/design.tsv" ftype="tabular"/>
            <param name="condition" value="amount 9"/>
            <assert_stderr>
                <has_text text="did you mean amount"/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have counts or abundances of two conditions, with two samples or more of each, and want to know
which proteins differ, and how sure that is.

**What goes in**

Quantities, and a design. Experiments with the same ``sample`` and ``condition`` are technical
replicates, and are merged. A ``sample`` under two conditions is a pair.

**What comes out**

One row for each protein, with the surest changes first, and a volcano plot.

- ``log2_fold_change`` is above 0 when the condition has more than the reference.
- ``q_value`` is the one to cut on: below 0.05, about 5% of the calls are expected to be false.
- ``note`` says why a protein is untested, or that only one side has it.

**Example**

With this design:

========== =========
experiment condition
========== =========
control_1  control
control_2  control
treated_1  treated
treated_2  treated
========== =========

the result may start like this. A rises fourfold, B falls by half, and C shows no sure change.

======= ================ ======= =======
protein log2_fold_change p_value q_value
======= ================ ======= =======
A       2.0              0.0001  0.0003
B       -1.0             0.01    0.015
C       0.1              0.8     0.8
======= ================ ======= =======

**How it works**

It tests each protein for a change between conditions. Counts get a test that is made for small,
overdispersed counts, and abundances a moderated t-test on logarithms. Batches and pairs in the
design are allowed for.
    ]]></help>
    <citations>
        <expand macro="cite_statistics"/>
    </citations>
</tool>
