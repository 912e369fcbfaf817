<tool id="protally_adjust_counts" name="protally adjust counts" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>of each protein, dividing the spectra that proteins share</description>
    <macros>
        <import>macros.xml</import>
        <import>counting_macros.xml</import>
    </macros>
    <expand macro="script" file="adjust_counts.py" operation="operation_3637"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/adjust_counts.py' '$proteins' '@$arguments'
            @DESIGN@
            @SHARING_OPTIONS@
            @THREADS@
            --output counts.tsv
            #if 'account' in $extras
                --account account.tsv
            #end if
            #if 'evidence' in $extras
                --evidence evidence.tsv
            #end if
            #if 'peptides' in $extras
                --peptides peptides.tsv
            #end if
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            #for $file in $psms
                $file
            #end for
        ]]></configfile>
    </configfiles>
    <!-- Shell only: named (a PSM table holds the names of its experiments) -->
    <inputs>
        <param name="proteins" type="data" format="@TABLE@" label="Proteins or genes to count" help="From protally select representatives or protally gene rollup."/>
        <param name="psms" type="data" format="@TABLE@" multiple="true" label="PSM tables" help="The collection from protally read PSMs or protally filter PSMs. @MANY@"/>
        <expand macro="design" help="Needed only to merge several runs, such as fractions, into one experiment."/>
        <param name="extras" type="select" multiple="true" display="checkboxes" optional="true" label="Also list">
            <option value="account" selected="true">Where each experiment's spectra went</option>
            <option value="evidence">What each peptide adds to each count</option>
            <option value="peptides">The spectra of each peptide ion</option>
        </param>
        <section name="advanced" title="Advanced options">
            <expand macro="sharing_options"/>
        </section>
    </inputs>
    <outputs>
        <data name="peptides" format="tabular" from_work_dir="peptides.tsv" label="Peptide counts of ${on_string}">
            <filter>extras and 'peptides' in extras</filter>
            <expand macro="ions_columns"/>
        </data>
        <data name="evidence" format="tabular" from_work_dir="evidence.tsv" label="Peptide evidence of ${on_string}">
            <filter>extras and 'evidence' in extras</filter>
            <expand macro="evidence_columns"/>
        </data>
        <data name="account" format="tabular" from_work_dir="account.tsv" label="Account of spectra of ${on_string}">
            <filter>extras and 'account' in extras</filter>
            <expand macro="account_columns"/>
        </data>
        <data name="counts" format="tabular" from_work_dir="counts.tsv" label="Counts of ${on_string}">
            <expand macro="counts_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="4">
            <param name="proteins" value="steps/proteins.tsv" ftype="tabular"/>
            <param name="psms" value="steps/psms.tsv" ftype="tabular"/>
            <param name="extras" value="account,evidence,peptides"/>
            <output name="peptides" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="4"/>
                </assert_contents>
            </output>
            <output name="evidence" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="A2\tone\tDDDGK\t4\t2\t0\.75\t3"/>
                </assert_contents>
            </output>
            <output name="account" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="one\t9\t1\t8\t0\t8\t4\t4\t.*"/>
                </assert_contents>
            </output>
            <output name="counts" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="A2\tone\t100\t7\t3\t6\t.*"/>
                    <has_line_matching expression="B\tone\t100\t5\t1\t2\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You are counting a study step by step, have chosen its proteins or genes, and want each one's
spectra in each experiment. *protally count* includes this step.

**What goes in**

The proteins or genes, and the PSMs of every experiment. PSMs that have not been through
*protally filter PSMs* get its default cut.

**What comes out**

One row for each protein in each experiment. *protally NSAF* fills in the NSAF columns, and
*protally matrix* gives a column to each experiment. Which column for what:

@WHICH_COUNT@

**Example**

Protein A has 3 spectra to itself, B has 1, and they share 4. A gets three quarters of those:

======= ===== ====== ========
protein total unique adjusted
======= ===== ====== ========
A       7     3      6
B       5     1      2
======= ===== ====== ========

**How it works**

It counts each protein's spectra in each experiment. The spectra of a shared peptide are divided in
proportion to the proteins' unique spectra, so that the adjusted counts add up to the spectra.
    ]]></help>
    <citations>
        <expand macro="cite_abacus"/>
    </citations>
</tool>
