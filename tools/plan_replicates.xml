<tool id="protally_plan_replicates" name="protally plan replicates" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>that a study needs, from a pilot</description>
    <macros>
        <import>macros.xml</import>
        <import>analysis_macros.xml</import>
    </macros>
    <expand macro="script" file="plan_replicates.py" operation="operation_2238"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/plan_replicates.py' '$table'
            '@$arguments'
            --design '$design'
            @QUANTITY@
            #if $fold_change
                --fold-changes $fold_change
            #end if
            --power $power
            --changed-share $changed_share
            --output plan.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            @MODEL@
        ]]></configfile>
    </configfiles>
    <inputs>
        <expand macro="quantities"/>
        <expand macro="design" optional="false" help="Of the pilot. It may have one condition."/>
        <param name="fold_change" argument="--fold-changes" type="float" min="1.01" max="1000" optional="true" label="Fold change to find" help="Leave it empty for 1.25, 1.5, 2 and 4."/>
        <expand macro="fraction" argument="--power" value="0.8" label="Share of the changed proteins to find"/>
        <expand macro="fraction" argument="--changed-share" value="0.1" label="Share of all proteins that you expect to change"/>
        <expand macro="model"/>
        <expand macro="quantity_options" default="adjusted spectra, or the abundance or ratio"/>
    </inputs>
    <outputs>
        <data name="plan" format="tabular" from_work_dir="plan.tsv" label="Replicates needed, from ${on_string}">
            <expand macro="replicates_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="table" value="paired/abundance.tsv" ftype="tabular"/>
            <param name="design" value="paired/design.tsv" ftype="tabular"/>
            <param name="fold_change" value="2"/>
            <output name="plan" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="2"/>
                    <has_line_matching expression="2\t4\t4\t5\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have a pilot, or an earlier study of the same kind, and want to know how many samples the next
study needs.

**What goes in**

Quantities, and a design with two samples or more of one condition. The samples must differ as
those of the study will: repeated injections make any study look easy. A paired pilot plans pairs.

**What comes out**

One row for each fold change.

- ``replicates`` is the number of samples in each condition.
- ``replicates_for_median`` is the same for a protein of median variance.
- ``pilot_power`` is the share of such changes that a study of the pilot's size would find.

**Example**

Four samples on each side would find 80% of the proteins that double, and ten are needed for
changes of 1.5-fold.

=========== ==========
fold_change replicates
=========== ==========
1.5         10
2           4
=========== ==========

**How it works**

Each protein's variance is estimated as the compare tool does it. The power of its test is then
averaged over the proteins that most samples have, at the level that gives 5% of false calls.
    ]]></help>
    <citations>
        <citation type="doi">10.1093/bioinformatics/bti456</citation>
    </citations>
</tool>
