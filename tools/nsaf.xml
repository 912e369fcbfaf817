<tool id="protally_nsaf" name="protally NSAF" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>corrects spectral counts for protein length</description>
    <macros>
        <import>macros.xml</import>
        <import>counting_macros.xml</import>
    </macros>
    <expand macro="script" file="nsaf.py" operation="operation_3637"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/nsaf.py' '$counts'
            @FASTA@
            @EMPAI@
            --output nsaf.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
    </configfiles>
    <inputs>
        <expand macro="counts_input"/>
        <expand macro="fasta" help="Gives the lengths. Without it, they come from the table."/>
        <expand macro="empai"/>
    </inputs>
    <outputs>
        <data name="nsaf" format="tabular" from_work_dir="nsaf.tsv" label="Counts and NSAF of ${on_string}">
            <expand macro="counts_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="counts" value="steps/counts.tsv" ftype="tabular"/>
            <output name="nsaf" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="A2\tone\t100\t6\t+0\.75\t+1\t.*"/>
                    <has_line_matching expression="B\tone\t200\t4\t+0\.25\t+2\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have a table of counts, and want to compare proteins of different lengths within an experiment.
The tool adds the normalised spectral abundance factor (NSAF): a protein's spectra per residue, as a
share of all proteins in the experiment. *protally count* includes this step.

**What goes in**

A table of counts. A protein that has a length neither there nor in the FASTA file stops the job.

**What comes out**

The same table with ``nsaf``, ``unsaf`` and ``dnsaf``, from the total, unique and adjusted spectra,
and with each protein's ``rank``. Which column for what:

@WHICH_COUNT@

If you name the enzyme, ``empai`` estimates amounts from the share of a protein's peptides that
were seen. If the search results had fragment intensities, ``sin`` estimates them from those.

**Example**

A has 0.06 spectra per residue and B has 0.02, so A has three quarters:

======= ====== ============= ====
protein length total_spectra nsaf
======= ====== ============= ====
A       100    6             0.75
B       200    4             0.25
======= ====== ============= ====
    ]]></help>
    <citations>
        <expand macro="cite_nsaf"/>
        <citation type="doi">10.1074/mcp.M500061-MCP200</citation>
        <citation type="doi">10.1038/nbt.1592</citation>
    </citations>
</tool>
