<tool id="protally_xic_extract" name="protally XIC extract" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>finds the ion chromatograms in a run</description>
    <macros>
        <import>macros.xml</import>
        <import>xic_macros.xml</import>
    </macros>
    <expand macro="script" file="xic_extract.py" operation="operation_3215" needs="xic_requirements"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/xic_extract.py' '$file' '@$arguments'
            @EXTRACTION@
            @PPM@
            @THREADS@
            --output xics.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            @NAME_OF@
            --run=${advanced.run or $name_of($file)}
        ]]></configfile>
    </configfiles>
    <inputs>
        <param name="file" type="data" format="mzml,mzxml" label="LC-MS run" help="With high-resolution MS1 scans, in profile or centroided. Choose a collection for a whole study."/>
        <expand macro="extraction_options"/>
        <section name="advanced" title="Advanced options">
            <expand macro="text" argument="--run" label="Name of the run" help="Leave it empty to use the name of the dataset, or its name in the collection."/>
            <expand macro="ppm"/>
        </section>
    </inputs>
    <outputs>
        <data name="xics" format="tabular" from_work_dir="xics.tsv" label="XICs of ${on_string}">
            <expand macro="xics_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="file" value="lcms/mix1_1.mzML" ftype="mzml"/>
            <output name="xics" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="mix1_1\t.*" min="300" max="400"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You are quantifying intensities step by step, and this is the first step. It measures every ion of
one run, so Galaxy can spread a collection of runs over many machines. *protally XIC* includes this
step.

**What goes in**

mzML or mzXML. Give the run the name that its search results have, so that the two find each other.
Each FAIMS voltage is traced on its own. A run with ion mobility, as from a timsTOF, is refused.

**What comes out**

One row for each XIC, with its ``mz``, ``apex`` time, ``area`` and ``charge``. ``isotope`` is 0 for
a monoisotopic peak.

**Example**

Run it on a collection of mzML files. Give the resulting collection to *protally XIC group* for a
label-free study, or to *protally XIC pair* for a labelled one. Here is one doubly charged ion, with
its next isotope:

======= ==== ==== ====== =======
mz      apex area charge isotope
======= ==== ==== ====== =======
501.777 400  4000 2      0
502.279 400  2100 2      1
======= ==== ==== ====== =======

**How it works**

It follows each ion through the survey scans of one run, and measures its extracted ion chromatogram
(XIC). Peaks without neighbours are noise. Traces are split between elutions, and get their charge
from the isotopes beside them.
    ]]></help>
    <citations>
        <expand macro="cite_xic"/>
    </citations>
</tool>
