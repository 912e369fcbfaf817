<tool id="protally_reporters" name="protally reporters" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>of TMT or iTRAQ from the spectra of an mzML run</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="script" file="reporters.py" operation="operation_3639" needs="xic_requirements"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/reporters.py' '$file' '@$arguments'
            --label $label
            #if $impurities
                --impurities '$impurities'
            #end if
            #if $advanced.tolerance
                --tolerance $advanced.tolerance
            #end if
            #if $advanced.level
                --level $advanced.level
            #end if
            @THREADS@
            --output reporters.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            @NAME_OF@
            --run=${advanced.run or $name_of($file)}
        ]]></configfile>
    </configfiles>
    <inputs>
        <param name="file" type="data" format="mzml,mzxml" label="LC-MS run" help="Choose a collection for a whole study."/>
        <param argument="--label" type="select" label="Labelling kit">
            <option value="itraq4">iTRAQ 4-plex</option>
            <option value="itraq8">iTRAQ 8-plex</option>
            <option value="tmt6">TMT 6-plex</option>
            <option value="tmt10">TMT 10-plex</option>
            <option value="tmt11">TMT 11-plex</option>
            <option value="tmt16">TMTpro 16-plex</option>
            <option value="tmt18">TMTpro 18-plex</option>
            <option value="tmt32">TMTpro 32-plex</option>
            <option value="tmt35">TMTpro 35-plex</option>
        </param>
        <param argument="--impurities" type="data" format="@SPREADSHEET@" optional="true" label="The kit's sheet of impurities" help="A row for each label, with the percentages of your lot. The reporters are corrected for them."/>
        <section name="advanced" title="Advanced options">
            <expand macro="text" argument="--run" label="Name of the run" help="Leave it empty to use the name of the dataset, or its name in the collection."/>
            <param argument="--tolerance" type="float" min="0" max="0.5" optional="true" label="How far a reporter may lie from its m/z" help="Leave it empty for an Orbitrap. An ion trap needs about 0.3."/>
            <param argument="--level" type="integer" min="2" max="3" optional="true" label="MS level of the reporters" help="Leave it empty for 3 if the run has reporters there, and else 2."/>
        </section>
    </inputs>
    <outputs>
        <data name="reporters" format="tabular" from_work_dir="reporters.tsv" label="Reporters of ${on_string}">
            <expand macro="reporters_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="file" value="reporters/plex.mzML" ftype="mzml"/>
            <param name="label" value="tmt6"/>
            <param name="impurities" value="reporters/impurities.tsv" ftype="tabular"/>
            <output name="reporters" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="241"/>
                    <has_line_matching expression="plex\t11\t131\t\d+\.\d+\t0\.667\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have TMT or iTRAQ runs as mzML, and search results that lack the reporter intensities. If your
program's table has them, give that to *protally quantify* instead.

**What goes in**

One run, with reporters in its MS2 or SPS-MS3 spectra. Give it the name that its search results have.

**What comes out**

One row for each channel of each spectrum, with the ``purity`` of its precursor. Give the tables of
all runs to *protally quantify*, together with their search results.

**Example**

The first channels of one spectrum:

===== ======== ======= ========= ======
run   spectrum channel intensity purity
===== ======== ======= ========= ======
plex1 1204     126     35100     0.93
plex1 1204     127     71400     0.93
===== ======== ======= ========= ======
    ]]></help>
    <citations>
        <citation type="doi">10.1021/ac0262560</citation>
    </citations>
</tool>
