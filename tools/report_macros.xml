<macros>
    <!-- The report. A server that sanitises HTML still shows the PDF file and the pictures. -->

    <!-- Galaxy puts the last output on top of the history. What the report shows too is hidden. -->
    <xml name="report_outputs" token_compared="design">
        <data name="overview" format="png" from_work_dir="overview.png" hidden="true" label="Quality figures@OF_STUDY@"/>
        <data name="report" format="html" from_work_dir="report.html" label="Report@OF_STUDY@"/>
        <data name="report_pdf" format="pdf" from_work_dir="report.pdf" label="PDF report@OF_STUDY@"/>
        <data name="volcano" format="png" from_work_dir="volcano.png" label="Volcano plot@OF_STUDY@">
            <filter>@COMPARED@</filter>
        </data>
        <expand macro="summary_outputs" compared="@COMPARED@"/>
    </xml>
    <xml name="summary_outputs" token_compared="True" token_called="Called changes">
        <data name="called" format="tsv" from_work_dir="called.tsv" label="@CALLED@@OF_STUDY@">
            <filter>@COMPARED@</filter>
        </data>
        <data name="summary" format="txt" from_work_dir="summary.txt" label="Summary@OF_STUDY@"/>
    </xml>
    <token name="@ENDING@"><![CDATA[
        --pdf
        --png
        --summary
        #if $excel
            --excel
        #end if
        --output .
    ]]></token>
    <xml name="excel">
        <param argument="--excel" type="boolean" label="Also write an Excel workbook" help="It has the changes, the values, the design, the methods and the warnings."/>
    </xml>
    <xml name="chain_outputs" token_changes="comparison">
        <data name="run_quality" format="tsv" from_work_dir="quality_mqc.tsv" hidden="true" label="Quality of the runs@OF_STUDY@"/>
        <data name="workbook" format="xlsx" from_work_dir="results.xlsx" label="Workbook@OF_STUDY@">
            <filter>excel</filter>
        </data>
        <data name="matrix" format="tsv" from_work_dir="matrix.tsv" label="Matrix@OF_STUDY@"/>
        <data name="changes" format="tabular" from_work_dir="changes.tsv" label="Changes@OF_STUDY@">
            <filter>design</filter>
            <expand macro="@CHANGES@_columns"/>
        </data>
        <expand macro="report_outputs"/>
    </xml>
    <xml name="report_assertions">
        <output name="overview" ftype="png">
            <assert_contents>
                <has_size min="20000"/>
            </assert_contents>
        </output>
        <output name="report_pdf" ftype="pdf">
            <assert_contents>
                <has_size min="50000"/>
            </assert_contents>
        </output>
    </xml>
    <token name="@REPORT_HELP@"><![CDATA[
Start with the *Summary*, which has the answer in a few lines. If there are warnings, its name starts
with ⚠ and they come first. With a design, *Called changes* lists what changed, and the *Volcano
plot* shows it. The *PDF report* has all that, tells whether the replicates agree, and ends with
the methods. The *Report* is the same as a web page, with tables to search and
sort. If Galaxy shows it without its figures, download it and open it in your browser.
]]></token>
</macros>
