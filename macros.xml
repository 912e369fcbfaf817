<macros>
    <import>columns.xml</import>
    <token name="@TOOL_VERSION@">0.3.0</token>
    <token name="@VERSION_SUFFIX@">0</token>
    <token name="@PROFILE@">24.2</token>

    <!-- Running a script -->

    <xml name="requirements">
        <requirements>
            <requirement type="package" version="3.11.17">python</requirement>
            <requirement type="package" version="3.5.2">charset-normalizer</requirement>
            <requirement type="package" version="2.8.7">fpdf2</requirement>
            <requirement type="package" version="3.1.6">jinja2</requirement>
            <requirement type="package" version="6.0.2">lxml</requirement>
            <requirement type="package" version="3.10.8">matplotlib-base</requirement>
            <requirement type="package" version="2.3.5">numpy</requirement>
            <requirement type="package" version="3.1.5">openpyxl</requirement>
            <requirement type="package" version="3.0.1">pandas</requirement>
            <requirement type="package" version="22.0.0">pyarrow</requirement>
            <requirement type="package" version="5.0.1">pyteomics</requirement>
            <requirement type="package" version="1.16.3">scipy</requirement>
            <requirement type="package" version="2.1.0">xopen</requirement>
            <yield/>
        </requirements>
    </xml>
    <xml name="xic_requirements">
        <expand macro="requirements">
            <requirement type="package" version="0.63.1">numba</requirement>
            <requirement type="package" version="1.4.3">pybase64</requirement>
            <requirement type="package" version="1.8.0">python-isal</requirement>
        </expand>
    </xml>
    <token name="@INTERPRETER@">PYTHONPATH='$__tool_directory__/lib' python -P -X utf8</token>
    <token name="@PYTHON@">PROTALLY_FORM='$form' @INTERPRETER@</token>
    <token name="@THREADS@">--threads "\${GALAXY_SLOTS:-1}"</token>
    <xml name="script" tokens="file" token_operation="operation_3630" token_needs="requirements">
        <edam_topics>
            <edam_topic>topic_0121</edam_topic>
        </edam_topics>
        <edam_operations>
            <edam_operation>@OPERATION@</edam_operation>
        </edam_operations>
        <expand macro="@NEEDS@"/>
        <required_files>
            <include path="@FILE@"/>
            <include path="lib/" type="prefix"/>
        </required_files>
        <stdio>
            <regex source="stderr" level="fatal_oom" match="(?m)^protally \S+: error: (.*, or more memory)$" description="\1"/>
            <regex source="stderr" level="fatal" match="(?m)^protally \S+: error: (.*)$" description="\1"/>
        </stdio>
        <version_command><![CDATA[@INTERPRETER@ '$__tool_directory__/@FILE@' --version]]></version_command>
    </xml>

    <!-- Users' text. It goes into the configfile "arguments", one argument a line, which the
         script reads by itself: the shell never sees it, and a collection may be of any size. -->

    <token name="@NAME_OF@"><![CDATA[
#def name_of($dataset)
    ## Galaxy turns the quotes and accents of a lone dataset's name into other letters.
    #set $identifier = $dataset.element_identifier
    #return ' '.join(getattr($identifier, 'unsanitized', $identifier).splitlines())
#end def
]]></token>
    <!-- The names of the job's datasets, for the script's messages and for naming its outputs. -->
    <xml name="form">
        <configfile name="form"><![CDATA[
#import json
@NAME_OF@
## Without a dollar sign, Cheetah does not call what it finds.
#set names = {'paths': {}, 'roles': {}}
#set parts = [(role, part) for role, part in self.searchList()[-1].items() if role[0] != '_']
#for role, part in parts
    #if isinstance(part, (dict, list))
        #silent parts.extend(('', inner) for inner in (part.values() if isinstance(part, dict) else part))
    #elif hasattr(type(part), 'element_identifier') and part
        #set names['paths'][str(part)] = names['roles'][role] = self.name_of(part)
    #end if
#end for
#echo json.dumps(names)
        ]]></configfile>
    </xml>
    <xml name="study_name">
        <param name="study_name" type="text" optional="true" label="Name of the study" help="A word or two, for the names of the results.">
            <expand macro="one_line"/>
        </param>
    </xml>
    <token name="@OF_STUDY@">${' of %s' % $study_name if $study_name else ''}</token>
    <xml name="one_line">
        <sanitizer sanitize="false"/>
        <validator type="regex" message="Use one line of text, without tabs">^[^\x00-\x1f\x7f-\x9f\u2028\u2029]*\Z</validator>
    </xml>

    <!-- Datatypes. tsv and csv are not kinds of tabular. -->

    <token name="@TABLE@">tabular,tsv</token>
    <token name="@SPREADSHEET@">tabular,tsv,csv,xlsx,txt</token>
    <token name="@PROGRAM_TABLE@">@SPREADSHEET@,parquet</token>
    <token name="@SEARCH_RESULT@">pepxml,mzid,idxml,tandem,mztab,searchgui_archive,zip,tar,tar.gz,tar.bz2,tabular,tsv,csv,xlsx,txt</token>

    <!-- Galaxy fills a required field with the newest table, which is often the design. So the tools
         to start from mark their main input as optional, with a minimum of one dataset. -->
    <token name="@MANY@">Select them all, or click the folder button for a collection.</token>

    <!-- Reference data -->

    <xml name="reference_source" tokens="label,help">
        <param name="source" type="select" label="@LABEL@" help="@HELP@">
            <option value="history" selected="true">From my history</option>
            <option value="server">From the server</option>
        </param>
    </xml>
    <xml name="fasta" tokens="help" token_optional="true" token_argument="--fasta">
        <conditional name="fasta">
            <expand macro="reference_source" label="Protein database that was searched" help="@HELP@"/>
            <when value="history">
                <param name="file" argument="@ARGUMENT@" type="data" format="fasta,fasta.gz" optional="@OPTIONAL@" label="FASTA file"/>
            </when>
            <when value="server">
                <param name="entry" type="select" label="FASTA file">
                    <options from_data_table="all_fasta">
                        <validator type="no_options" message="This server has none. Take one from your history."/>
                    </options>
                </param>
            </when>
        </conditional>
    </xml>
    <token name="@FASTA@"><![CDATA[
        #if $fasta.source == 'server'
            --fasta '$fasta.entry.fields.path'
        #elif $fasta.file
            --fasta '$fasta.file'
        #end if
    ]]></token>
    <xml name="gene_map" tokens="help" token_optional="true" token_argument="--genes">
        <conditional name="genes">
            <expand macro="reference_source" label="Gene map" help="@HELP@"/>
            <when value="history">
                <param name="file" argument="@ARGUMENT@" type="data" format="@SPREADSHEET@" optional="@OPTIONAL@" label="Table of genes and their proteins"/>
            </when>
            <when value="server">
                <param name="entry" type="select" label="Table of genes and their proteins">
                    <options from_data_table="protally_gene_maps">
                        <validator type="no_options" message="This server has none. Take one from your history."/>
                    </options>
                </param>
            </when>
        </conditional>
    </xml>
    <token name="@GENE_MAP@"><![CDATA[
        #if $genes.source == 'server'
            --genes '$genes.entry.fields.path'
        #elif $genes.file
            --genes '$genes.file'
        #end if
    ]]></token>

    <!-- Parameters of several tools -->

    <xml name="fraction" tokens="argument,value,label" token_help="">
        <param argument="@ARGUMENT@" type="float" min="0" max="1" value="@VALUE@" label="@LABEL@" help="@HELP@"/>
    </xml>
    <xml name="design" tokens="help" token_optional="true">
        <param argument="--design" type="data" format="@SPREADSHEET@" optional="@OPTIONAL@" label="Design table or SDRF file" help="@HELP@"/>
    </xml>
    <xml name="reference" token_argument="--reference">
        <expand macro="text" argument="@ARGUMENT@" label="Condition to compare with" help="Changes are up or down against it. Leave it empty for the one called control or wild type, or else the design's first."/>
    </xml>
    <token name="@REFERENCE@"><![CDATA[
        #if $reference
            --reference=$reference
        #end if
    ]]></token>
    <token name="@DESIGN@"><![CDATA[
        #if $design
            --design '$design'
        #end if
    ]]></token>
    <!-- With the encoding, since these are the tools that read names and descriptions. -->
    <xml name="decoy_tag">
        <expand macro="text" argument="--decoy-tag" label="Prefix or suffix of decoy names" help="Leave it empty for any usual one, such as rev_ or DECOY_."/>
        <expand macro="text" argument="--encoding" label="Encoding of text files that are not Unicode" help="Name it if descriptions come out garbled: cp1251 (Cyrillic), gbk (Chinese), cp932 (Japanese) or cp949 (Korean)."/>
    </xml>
    <token name="@DECOY_TAG@"><![CDATA[
        #if $advanced.decoy_tag
            --decoy-tag=$advanced.decoy_tag
        #end if
        #if $advanced.encoding
            --encoding=$advanced.encoding
        #end if
    ]]></token>
    <xml name="text" tokens="argument,label" token_help="">
        <param argument="@ARGUMENT@" type="text" optional="true" label="@LABEL@" help="@HELP@">
            <expand macro="one_line"/>
        </param>
    </xml>
    <xml name="figure_format">
        <param argument="--figure-format" type="select" label="Format of the figure">
            <option value="png" selected="true">PNG</option>
            <option value="pdf">PDF</option>
        </param>
    </xml>
    <token name="@FIGURE@">--figure figure --figure-format $figure_format</token>
    <xml name="figure" tokens="label">
        <data name="figure" format="png" from_work_dir="figure" label="@LABEL@">
            <change_format>
                <when input="figure_format" value="pdf" format="pdf"/>
            </change_format>
        </data>
    </xml>

    <!-- The two readers -->

    <xml name="reading_options">
        <section name="advanced" title="Advanced options">
            <param argument="--experiment" type="text" optional="true" label="Name of the experiment" help="Leave it empty to use the name of the dataset, or its name in the collection. A file that holds several experiments keeps their names.">
                <expand macro="one_line"/>
            </param>
            <expand macro="decoy_tag"/>
        </section>
    </xml>
    <token name="@READING_ARGUMENTS@"><![CDATA[
        @NAME_OF@
        --experiment=${advanced.experiment or $name_of($file)}
        @DECOY_TAG@
    ]]></token>

    <!-- Citations -->

    <xml name="cite_abacus">
        <citation type="doi">10.1002/pmic.201000650</citation>
    </xml>
    <xml name="cite_nsaf">
        <citation type="doi">10.1016/j.ymeth.2006.07.028</citation>
    </xml>
    <xml name="cite_mspc">
        <citation type="doi">10.1002/pmic.201500420</citation>
    </xml>
    <xml name="cite_inference">
        <citation type="doi">10.1016/j.mcpro.2022.100437</citation>
    </xml>
    <xml name="cite_qspec">
        <citation type="doi">10.1074/mcp.M800203-MCP200</citation>
    </xml>
    <xml name="cite_saint">
        <citation type="doi">10.1016/j.jprot.2013.10.023</citation>
    </xml>
    <xml name="cite_statistics">
        <citation type="doi">10.1515/1544-6115.1826</citation>
        <citation type="doi">10.2202/1544-6115.1027</citation>
    </xml>
    <xml name="cite_xic">
        <citation type="doi">10.1073/pnas.0904100106</citation>
    </xml>
</macros>
