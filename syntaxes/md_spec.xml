<?xml version="1.0" encoding="utf-8"?>
<XMLConfigSettings>
  <FILEINFO type="LangSpec" author="The Potamus authors"/>
  <SYNTAX id="md" name="Markdown" inherit="html" version="1.0">
    <SPECIFICATION>
      <FilePattern mask="*.md;*.markdown;*.mdown;*.mdx"/>
      <Words override="true">0-9A-Za-z</Words>
      <OpenClose override="true">()[]{}""``</OpenClose>
      <EscapeChar>\\</EscapeChar>
      <WordWrap mode="2"/>
    </SPECIFICATION>
    <STYLES>
      <!-- An indented line is code only outside lists and paragraphs. A fence that is left open ends with its list item. -->
      <Style id="block" name="Lists and paragraphs" clr="#FFFFFFFF" abstract="true" text="2">
        <Containers><Close id="*"/></Containers>
        <Blocks>
          <Regexp open="(?: {4}| {0,3}\t).*" close="$" start_pos="0" peek="true" escaping="false"
                  include="indented_code"/>
          <Regexp open=" {0,3}(?=(?:[-*+]|\d{1,9}[.)])(?:\s|$)).*" close="^(?=[^\s])"
                  start_pos="0" peek="true" include="normal"/>
          <Regexp open="(?! {0,3}(?:#{1,6}\s|[-=]*\s*$|```|~~~)).+" close="^(?=\s*$| {0,3}(?:```|~~~)| {0,3}[-=]+\s*$| {0,3}(?:[-*+]|\d{1,9}[.)])(?:\s|$))" start_pos="0" peek="true"
                  include="normal"/>
        </Blocks>
      </Style>
      <Style id="indented_code" name="Indented code" clr="Window Text" bkclr="Embedded Language 1 Back" text="1"/>
      <Style id="comment" override="true">
        <Blocks>
          <Block open="&lt;!--" close="-->" first_pos="true" opaque="true"/>
          <!-- Inside a paragraph, it cannot outlast the paragraph. -->
          <Regexp open="&lt;!--" close="-->" opaque="true"><Close text="^\s*$"/></Regexp>
        </Blocks>
      </Style>
      <Style id="xml_open_tag" override="true">
        <Blocks>
          <!-- Prose is full of less-than signs, so a tag must look complete. -->
          <Regexp open="&lt;(?=[A-Za-z][\w-]*(?:/?>|\s[^&lt;>]*>|\s+[\w-]+=|\s*$(?&lt;=^\s*&lt;[\w-]+\s*)))"
                  close=">" opaque="true">
            <Close text="/>"/><Close text="^\s*$"/>
          </Regexp>
        </Blocks>
      </Style>
      <Style id="xml_close_tag" override="true">
        <Blocks>
          <Regexp open="&lt;/(?=[\w-]+\s*>)" close=">"/>
        </Blocks>
      </Style>
      <Style id="raw_text" override="true"/>
      <!-- Prose mentions these too, so they must start their line or end in it. -->
      <Style id="script" override="true">
        <Blocks>
          <Regexp open="&lt;script(?:(?&lt;=^\s*&lt;script)|(?=.*&lt;/script))(?=[\s>]|$)(?![^&lt;>]*(?:/>|>\s*&lt;/script))" close="&lt;/script\s*>" opaque="true"/>
        </Blocks>
      </Style>
      <Style id="style" override="true">
        <Blocks>
          <Regexp open="&lt;style(?:(?&lt;=^\s*&lt;style)|(?=.*&lt;/style))(?=[\s>]|$)(?![^&lt;>]*/>)" close="&lt;/style\s*>" opaque="true"/>
        </Blocks>
      </Style>
      <Style id="xml_header" override="true">
        <Blocks>
          <Regexp open="&lt;\?(?:(?&lt;=^\s*&lt;\?)|(?=.*\?>))[\w-]*" close="\?>" opaque="true"/>
        </Blocks>
      </Style>
      <Style id="cdata" override="true">
        <Blocks>
          <Regexp open="&lt;!\[CDATA\[(?:(?&lt;=^\s*&lt;!\[CDATA\[)|(?=.*\]\]>))" close="\]\]>" opaque="true"/>
        </Blocks>
      </Style>
      <Style id="header" name="Headings" clr="Keyword3" text="1" bold="1">
        <Blocks>
          <Regexp open="#{1,6}(?=\s|$)" close="$" first_pos="true"/>
          <Regexp text="={3,}\s*$" start_pos="0"/>
        </Blocks>
      </Style>
      <Style id="code_block" name="Code blocks" clr="Format tag" bkclr="Embedded Language 1 Back" escaping="false"
             fold="true" labels="false">
        <Containers><Close id="*"/></Containers>
        <Blocks>
          <!-- A fence starts its line, or follows the marks of list items. -->
          <Regexp open="(`{3,40}|~{3,40})\s*(?:js|javascript|jsx|mjs|cjs)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="js:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:ts|typescript)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="ts:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:tsx)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="tsx:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:json[c5]?)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="json:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:html)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="html:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:vue)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="vue:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:xml|svg)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="xml:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:css)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="css:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:c|h)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="c:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:cpp|c\+\+)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="cpp:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:cs|csharp|c#)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="csharp:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:java)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="java:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:php)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="php:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:py|python3?)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="python:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:go)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="go:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:rs|rust)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="rust:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:sh|bash|shell|zsh)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="bash:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:powershell|pwsh|ps1)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="power_shell:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:bat|batch|cmd)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="batch:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:sql)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="sql:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:ya?ml)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="yaml:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:toml)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="toml:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:ini)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="ini:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:make|makefile)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="make:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:docker|dockerfile)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="dockerfile:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:ruby|rb)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="ruby:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:lua)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="lua:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:kotlin|kts?)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="kotlin:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:swift)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="swift:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:dart)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="dart:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:perl)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="perl:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:r)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="r:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:zig)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="zig:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:scss)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="scss:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:less)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="less:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:svelte)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="svelte:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:cmake)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="cmake:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:terraform|hcl|tf)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="terraform:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:graphql|gql)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="graphql:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:protobuf|proto)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="protobuf:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:nginx)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="nginx:normal"/>
          <Regexp open="(`{3,40}|~{3,40})\s*(?:diff|patch)(?![\w+#-])[^`]*$" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="diff:normal"/>
          <Regexp open="(`{3,40}(?=[^`]*$)|~{3,40}).*" close="^\s*\1[`~]*\s*$"
                  lead="\s*(?:(?:[-*+]|[.)]\d+)\s*)*$" include="code_text"/>
        </Blocks>
      </Style>
      <Style id="quoted_code" name="Code blocks in quotations" clr="Window Text" text="1" escaping="false">
        <Containers><Open id="blockquote"/></Containers>
        <Blocks>
          <Regexp open="(`{3,40}(?=[^`]*$)|~{3,40})" close="^[\s>]*\1[`~]*\s*$" lead="[\s>]*$">
            <Close text="^(?!\s*>)"/>
          </Regexp>
        </Blocks>
      </Style>
      <Style id="code_text" name="Code in no known language" clr="Window Text" text="1"/>
      <Style id="codey" name="Inline code" clr="Keyword5" bkclr="Embedded Language 1 Back" text="1">
        <Containers>
          <Open id="normal"/><Open id="blockquote"/><Open id="header"/><Open id="bold"/><Open id="italic"/>
          <Open id="link"/>
        </Containers>
        <Blocks>
          <Regexp text="(?&lt;!`)(`+)(?!`).{1,1000}?(?&lt;!`)\1(?!`)"/>
          <!-- Code that goes on in the next line ends with its paragraph at the latest. -->
          <Regexp open="(?&lt;![`\w])(``?)(?=[^\s`])" close="(?&lt;!`)\1(?!`)" escaping="false" opaque="true">
            <Close text="^(?=\s*(?:$|```|[-*+#|]\s))"/>
          </Regexp>
        </Blocks>
      </Style>
      <Style id="bold" name="Strong emphasis" clr="#FFFFFFFF" bold="1" text="2">
        <Containers><Open id="normal"/><Open id="blockquote"/></Containers>
        <Blocks>
          <Regexp open="\*\*(?=[^\s*].{0,400}?\*\*)" close="\*\*"><Close text="$"/></Regexp>
          <Regexp open="__(?&lt;!\w__)(?=\S.{0,400}?__)" close="__"><Close text="$"/></Regexp>
        </Blocks>
      </Style>
      <Style id="italic" name="Emphasis" clr="#FFFFFFFF" italic="1" text="2">
        <Containers><Open id="normal"/><Open id="blockquote"/><Open id="bold"/></Containers>
        <Blocks>
          <Regexp text="\*(?![\s*])[^*`]{1,400}(?&lt;!\s)\*(?!\*)"/>
          <Regexp text="_(?&lt;!\w_)(?![\s_])[^_`]{1,400}(?&lt;!\s)_(?!\w)"/>
        </Blocks>
      </Style>
      <Style id="deleted" name="Struck-out text" clr="Comments" strikeout="1" text="2">
        <Containers><Open id="normal"/><Open id="blockquote"/></Containers>
        <Blocks>
          <Regexp text="~~[^~]{1,400}~~"/>
        </Blocks>
      </Style>
      <Style id="link" name="Links" clr="Keyword3" text="2">
        <Containers>
          <Open id="normal"/><Open id="blockquote"/><Open id="header"/><Open id="bold"/><Open id="italic"/>
        </Containers>
        <Blocks>
          <Regexp open="!?\[(?=(?:[^\[\]]|\[[^\[\]]*\]){0,400}\][(\[:])" close="\]" nest="["><Close text="$"/></Regexp>
        </Blocks>
      </Style>
      <Style id="link_target" name="Link targets" clr="Comments" text="2">
        <Containers>
          <Open id="normal"/><Open id="blockquote"/><Open id="header"/><Open id="bold"/><Open id="italic"/>
          <Open id="link"/>
        </Containers>
        <Blocks>
          <Regexp open="\((?&lt;=\]\()" close="\)" nest="("><Close text="$"/></Regexp>
        </Blocks>
      </Style>
      <Style id="url" extend="true">
        <Containers><Open id="normal"/><Open id="blockquote"/><Open id="link_target"/></Containers>
      </Style>
      <Style id="blockquote" name="Quotations" clr="Documentation" text="1">
        <Blocks>
          <Block open=">" close="\n" first_pos="true"/>
        </Blocks>
      </Style>
      <Style id="lista" name="List marks" clr="Keyword4" bold="1">
        <Blocks>
          <Regexp text="(?:[-*+]|\d{1,9}[.)])(?=\s)(?:\s+\[[ xX]\](?=\s))?" first_pos="true"/>
        </Blocks>
      </Style>
      <Style id="tables" name="Rules and table borders" clr="Format tag">
        <Blocks>
          <Regexp text="(?:[-*_]\s*){3,}$" first_pos="true"/>
          <Regexp text="\|(?:\s*:?-+:?\s*\|)*"/>
        </Blocks>
      </Style>
    </STYLES>
    <LABELS>
      <Label group="Heading" name="\2" descr="\1 \2" image="13" section="\1"
             match="^ {0,3}(#{1,6})[ \t]+(?!#*[ \t]*$)([^\n]*?)(?:[ \t]+#+)?[ \t]*$">
        <Containers><Open id="header"/></Containers>
      </Label>
      <Label group="Heading" name="\1" image="13" section="\2"
             match="^(?! {0,3}(?:[#>|&lt;]|```|~~~|[-*+] )) {0,3}(\S[^\n]{0,200})\n {0,3}(=)=*[ \t]*$">
        <Containers><Open id="normal"/><Open id="bold"/><Open id="italic"/><Open id="link"/><Open id="codey"/></Containers>
      </Label>
      <Label group="Heading" name="\1" image="13" section="\2"
             match="^(?&lt;!\S\n)(?! {0,3}(?:[#>|&lt;]|```|~~~|[-*+] |---)) {0,3}(\S[^\n]{0,200})\n {0,3}(--)-*[ \t]*$">
        <Containers><Open id="normal"/><Open id="bold"/><Open id="italic"/><Open id="link"/><Open id="codey"/></Containers>
      </Label>
    </LABELS>
    <CodeTemplates>
      <Template key="link" descr="link">[%SelectedText%](%|%)</Template>
      <Template key="image" descr="image">![%SelectedText%](%|%)</Template>
      <Template key="code" descr="code block">```%|%\n%SelectedText%\n```</Template>
      <Template key="table" descr="table">| %|% |  |\n| --- | --- |\n|  |  |</Template>
    </CodeTemplates>
  </SYNTAX>
</XMLConfigSettings>
