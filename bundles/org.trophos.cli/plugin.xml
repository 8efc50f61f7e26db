<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="commands" name="Commands" schema="schema/commands.exsd"/>
  <extension point="org.trophos.cli.commands">
    <command name="analyze" rank="10" class="org.trophos.cli.AnalyzeCommand"/>
    <command name="join" rank="55" class="org.trophos.cli.JoinCommand"/>
    <command name="convert" rank="90" class="org.trophos.cli.ConvertCommand"/>
    <command name="report" rank="100" class="org.trophos.cli.ReportCommand"/>
    <command name="show" rank="110" class="org.trophos.cli.ShowCommand"/>
    <command name="responses" rank="120" class="org.trophos.cli.ResponsesCommand"/>
    <command name="plugins" rank="130" class="org.trophos.cli.PluginsCommand"/>
    <command name="completion" rank="140" class="org.trophos.cli.CompletionCommand"/>
  </extension>
</plugin>
