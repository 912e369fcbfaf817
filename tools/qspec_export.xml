<tool id="protally_qspec_export" name="protally QSpec export" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>writes the matrix that QSpec reads</description>
    <macros>
        <import>macros.xml</import>
        <import>counting_macros.xml</import>
    </macros>
    <expand macro="script" file="qspec_export.py" operation="operation_3434"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/qspec_export.py' '$counts' '@$arguments'
            --design '$design'
            @FASTA@
            #if $column
                --column $column
            #end if
            --output qspec.txt
            --key key.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            #if $conditions
                --conditions=$conditions
            #end if
        ]]></configfile>
    </configfiles>
    <inputs>
        <expand macro="counts_input"/>
        <expand macro="design" optional="false" help="Needs the columns experiment and condition. Experiments of one sample are added up."/>
        <expand macro="spectra_column" help="Leave it empty for adjusted spectra, or total spectra if the table has no others."/>
        <expand macro="text" argument="--conditions" label="Two conditions to compare" help="As in control,treated. Needed only if the design has more than two."/>
        <expand macro="fasta" help="Needed only if the table has no lengths."/>
    </inputs>
    <outputs>
        <data name="key" format="tabular" from_work_dir="key.tsv" label="Key to the QSpec matrix of ${on_string}">
            <expand macro="qspec_key_columns"/>
        </data>
        <data name="qspec" format="tabular" from_work_dir="qspec.txt" label="QSpec matrix of ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="2">
            <param name="counts" value="spike/counts.tsv" ftype="tabular"/>
            <param name="design" value="spike/design.tsv" ftype="tabular"/>
            <param name="conditions" value="amount 0,amount 8"/>
            <output name="key" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="5\t1\tamount 8\tspike_8a\tspike_8a"/>
                </assert_contents>
            </output>
            <output name="qspec" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="protid\tprotLen\t0\t0\t1\t1"/>
                    <has_line_matching expression="RNG1\t858\t0\t0\t\d{3}\t\d{3}"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You want to run QSpec on your counts, with no editing by hand. Technical replicates are added up,
counts are rounded, and decoys are left out. To test for changes within Galaxy, use *protally
compare*.

**What goes in**

Counts, and a design with ``experiment``, ``condition`` and, for technical replicates, ``sample``.

**What comes out**

QSpec's header holds only 0 and 1, so the *Key* says which sample each column is.

**Example**

Two controls and two treated samples give:

====== ======= == == == ==
protid protLen 0  0  1  1
====== ======= == == == ==
A      163     69 51 61 61
B      420     20 18 4  6
====== ======= == == == ==
    ]]></help>
    <citations>
        <expand macro="cite_qspec"/>
    </citations>
</tool>
