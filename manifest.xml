<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xsi:type="TaskPaneApp">
  <!-- Workbooks remember this id. It never changes. -->
  <Id>8662e328-ba60-4e10-953a-d5e77050e61b</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>RC for Excel</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="RC for Excel">
    <Override Locale="it-IT" Value="RC per Excel"/>
    <Override Locale="it-CH" Value="RC per Excel"/>
  </DisplayName>
  <Description DefaultValue="Reinforced-concrete design as formulas, to NTC 2018, NTC 2008, Eurocode 2 and DM 1996.">
    <Override Locale="it-IT" Value="Progetto e verifica del cemento armato con le formule di Excel, secondo NTC 2018, NTC 2008, Eurocodice 2 e DM 1996."/>
    <Override Locale="it-CH" Value="Progetto e verifica del cemento armato con le formule di Excel, secondo NTC 2018, NTC 2008, Eurocodice 2 e DM 1996."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <!-- CustomFunctions.Error came with 1.2. -->
      <Set Name="CustomFunctionsRuntime" MinVersion="1.2"/>
      <Set Name="ExcelApi" MinVersion="1.13"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <!-- No Namespace: "RC" is too short for one, so each function's own name begins with it. -->
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Taskpane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata.Url"/>
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Help.Url"/>
          </GetStarted>
          <FunctionFile resid="Taskpane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="RcExcel.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="64" resid="Icon.64"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="RcExcel.OpenPane">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Group.Label"/>
                    <Description resid="Button.Tooltip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="64" resid="Icon.64"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.64" DefaultValue="https://localhost:3000/assets/icon-64.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Help.Url" DefaultValue="https://localhost:3000/help.html"/>
        <bt:Url id="Functions.Script.Url" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="Functions.Metadata.Url" DefaultValue="https://localhost:3000/functions.json">
          <bt:Override Locale="it-IT" Value="https://localhost:3000/functions.it.json"/>
          <bt:Override Locale="it-CH" Value="https://localhost:3000/functions.it.json"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Group.Label" DefaultValue="RC for Excel">
          <bt:Override Locale="it-IT" Value="RC per Excel"/>
          <bt:Override Locale="it-CH" Value="RC per Excel"/>
        </bt:String>
        <bt:String id="Button.Label" DefaultValue="Reinforced concrete">
          <bt:Override Locale="it-IT" Value="Cemento armato"/>
          <bt:Override Locale="it-CH" Value="Cemento armato"/>
        </bt:String>
        <bt:String id="GetStarted.Title" DefaultValue="RC for Excel is ready">
          <bt:Override Locale="it-IT" Value="RC per Excel è pronto"/>
          <bt:Override Locale="it-CH" Value="RC per Excel è pronto"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Button.Tooltip" DefaultValue="Open the pane to describe a section, insert a calculation sheet or look up a function.">
          <bt:Override Locale="it-IT" Value="Apri il riquadro per definire una sezione, inserire un foglio di calcolo o cercare una funzione."/>
          <bt:Override Locale="it-CH" Value="Apri il riquadro per definire una sezione, inserire un foglio di calcolo o cercare una funzione."/>
        </bt:String>
        <bt:String id="GetStarted.Description" DefaultValue="Type =RC. in a cell to see the functions, or choose Reinforced concrete on the Home tab.">
          <bt:Override Locale="it-IT" Value="Scrivi =RC. in una cella per vedere le funzioni, oppure scegli Cemento armato nella scheda Home."/>
          <bt:Override Locale="it-CH" Value="Scrivi =RC. in una cella per vedere le funzioni, oppure scegli Cemento armato nella scheda Home."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
