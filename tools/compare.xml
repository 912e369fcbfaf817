<tool id="protally_compare" name="protally compare" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>finds the proteins, sites or peptides that differ between conditions</description>
    <macros>
        <import>macros.xml</import>
        <import>analysis_macros.xml</import>
        <import>report_macros.xml</import>
    </macros>
    <expand macro="script" file="compare.py" operation="operation_3741"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/compare.py' '$table'
            #if $second_table
                '$second_table'
            #end if
            '@$arguments'
            --design '$design'
            @QUANTITY@
            @THREADS@
            $questions.all_pairs $questions.against_rest $questions.any_difference
            --min-values $model.min_values
            --min-fold-change $min_fold_change
            --normalisation $advanced.normalisation
            #if $advanced.reference_proteins
                --reference-proteins '$advanced.reference_proteins'
            #end if
            --figure-fdr $advanced.figure_fdr
            #if $advanced.picture_matrix
                --picture-matrix pictures.tsv
            #end if
            @PROTEOME@
            @FIGURE@
            --summary summary.txt
            --called called.tsv
            --output changes.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            @REFERENCE@
            #if $condition
                --condition=$condition
            #end if
            #for $row in $questions.sums
                #if $row.contrast
                    --contrast=$row.contrast
                #end if
            #end for
            #for $row in $questions.trends
                --trend=$row.trend
            #end for
            @MODEL@
            @LABELS@
        ]]></configfile>
    </configfiles>
    <inputs>
        <expand macro="quantities"/>
        <param name="second_table" type="data" format="@SPREADSHEET@" optional="true" label="Abundances of the same experiments, to test together with the counts" help="From the XIC tools. If the table above has the abundances, give the counts here."/>
        <expand macro="design" optional="false" help="Needs the columns experiment and condition. It may have sample, batch and any columns of your own."/>
        <expand macro="reference"/>
        <expand macro="text" argument="--condition" label="Condition to test" help="Leave it empty to test every other one."/>
        <param argument="--min-fold-change" type="float" min="1" max="1000" value="1" label="Test for a change of more than this many fold" help="1 tests for any change. 1.5 asks that the data rule out every change below 1.5-fold, up or down."/>
        <expand macro="study_name"/>
        <section name="questions" title="Other questions, in place of the one above">
            <param argument="--all-pairs" type="boolean" truevalue="--all-pairs" falsevalue="" label="Compare every two conditions"/>
            <param argument="--against-rest" type="boolean" truevalue="--against-rest" falsevalue="" label="Compare each condition with the mean of the others"/>
            <param argument="--any-difference" type="boolean" truevalue="--any-difference" falsevalue="" label="Test whether any conditions differ"/>
            <expand macro="design_column" name="trends" max="1" argument="--trend" title="Column along which to test for a trend" help="It must hold numbers, such as a dose or a time."/>
            <repeat name="sums" title="Sum of conditions to test">
                <expand macro="text" argument="--contrast" label="The sum" help="(ko_drug - ko) - (wt_drug - wt) asks whether the drug acts differently in the knockout."/>
            </repeat>
        </section>
        <expand macro="model">
            <param argument="--min-values" type="integer" min="1" value="1" label="Test only proteins that this many samples of one side have"/>
        </expand>
        <expand macro="proteome" expanded="false"/>
        <expand macro="labels"/>
        <expand macro="figure_format"/>
        <expand macro="quantity_options" default="adjusted spectra, or the abundance or ratio">
            <param argument="--normalisation" type="select" label="What stays the same between experiments">
                <option value="auto" selected="true">The largest group of proteins, unless you chose the table's scale</option>
                <option value="robust">The largest group of proteins</option>
                <option value="total">The sum of all proteins</option>
                <option value="none">The scale, as it is</option>
            </param>
            <param argument="--reference-proteins" type="data" format="@SPREADSHEET@" optional="true" label="Proteins that are known not to change" help="A list of accessions. They then set the scale between the conditions."/>
            <param argument="--picture-matrix" type="boolean" label="Also write a matrix for heat maps" help="It has no gaps or batch effects, and must not be tested."/>
            <expand macro="fraction" argument="--figure-fdr" value="0.05" label="Colour the proteins whose q-value is below"/>
        </expand>
    </inputs>
    <outputs>
        <data name="pictures" format="tabular" from_work_dir="pictures.tsv" label="Matrix for pictures@OF_STUDY@">
            <filter>advanced['picture_matrix']</filter>
        </data>
        <data name="changes" format="tabular" from_work_dir="changes.tsv" label="Changes@OF_STUDY@">
            <expand macro="comparison_columns"/>
        </data>
        <expand macro="figure" label="Volcano plot@OF_STUDY@"/>
        <expand macro="summary_outputs"/>
    </outputs>
    <tests>
        <test expect_num_outputs="4">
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
        <test expect_num_outputs="4">
            <param name="table" value="joint/counts.tsv" ftype="tabular"/>
            <param name="second_table" value="joint/abundance.tsv" ftype="tabular"/>
            <param name="design" value="joint/design.tsv" ftype="tabular"/>
            <param name="min_fold_change" value="1.5"/>
            <output name="changes" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="201"/>
                    <has_line_matching expression="P00000\t.*\tonly in the condition\t.*\tinf\tpresence\t.*"/>
                </assert_contents>
            </output>
            <assert_stderr>
                <has_text text="by total spectra and abundance"/>
            </assert_stderr>
        </test>
        <test expect_num_outputs="5">
            <param name="table" value="two_by_two/abundance.tsv" ftype="tabular"/>
            <param name="design" value="two_by_two/design.tsv" ftype="tabular"/>
            <section name="questions">
                <param name="any_difference" value="true"/>
                <repeat name="sums">
                    <param name="contrast" value="(ko_drug - ko) - (wt_drug - wt)"/>
                </repeat>
            </section>
            <section name="model">
                <repeat name="allowed">
                    <param name="covariates" value="3"/>
                </repeat>
                <repeat name="allowed">
                    <param name="covariates" value="4"/>
                </repeat>
                <repeat name="excluded">
                    <param name="exclude" value="wt_1"/>
                </repeat>
            </section>
            <section name="advanced">
                <param name="picture_matrix" value="true"/>
            </section>
            <output name="pictures" ftype="tabular">
                <assert_contents>
                    <has_text text="not for testing" n="150"/>
                </assert_contents>
            </output>
            <output name="changes" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="301"/>
                    <has_text text="We left out wt_1."/>
                </assert_contents>
            </output>
            <assert_stderr>
                <has_text text="allowing for age and sex"/>
            </assert_stderr>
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
which proteins differ, and how sure that is. The tools marked ★ make the usual comparison themselves,
so come here for another question or test. The rows may also be sites or peptides.

**What goes in**

Quantities, and a design. Experiments with the same ``sample`` and ``condition`` are technical
replicates, and are merged. A ``sample`` under several conditions is a subject that was
measured under each. Any other column can serve as a covariate, or for a trend.

If you have both the counts and the abundances of these experiments, give both. They are tested
together, which finds more than either does alone.

**What comes out**

The *Summary* has the warnings and the answer, and *Called changes* lists what changed. *Changes* has
one row for each protein, with the surest changes first.

- ``log2_fold_change`` is above 0 when the condition has more than the reference.
- ``log2_fold_change_low`` and ``log2_fold_change_high`` are its 95% interval. A protein that one
  condition lacks has only one limit, and the other is ``inf`` or ``-inf``.
- ``q_value`` is the one to cut on: below 0.05, about 5% of the calls are expected to be false.
- ``evidence`` says whether the change shows in the ``amounts``, in the ``presence`` or in ``both``.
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

A missing abundance is never filled in. The tool learns from your study how often a protein of each
abundance is missed. So a bright protein that vanishes is called, and a faint one that may have been
missed by chance is not.

Noisy samples get less weight, and a failed run is left out. A column of the design that explains
the data and is uneven across the conditions is allowed for, and the log says so.
    ]]></help>
    <citations>
        <expand macro="cite_statistics"/>
        <citation type="doi">10.1093/bioinformatics/btad200</citation>
        <citation type="doi">10.1093/bioinformatics/btp053</citation>
    </citations>
</tool>
