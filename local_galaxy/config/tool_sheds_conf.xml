<tool_sheds>
    <tool_shed name="Local Tool Shed" url="http://127.0.0.1:$shed_port/"/>
</tool_sheds>
