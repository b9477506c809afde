<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.TextGroup</T>
      <T>System.Object</T>
    </TN>
    <ToString>Contoso (2): Contoso; Contoso Ltd</ToString>
    <Props>
      <S N="Name">Contoso</S>
      <I32 N="Count">2</I32>
      <Obj N="Group" RefId="1">
        <TN RefId="1">
          <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[System.Object, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.Object, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>Contoso</S>
          <S>Contoso Ltd</S>
        </LST>
      </Obj>
      <Obj N="Values" RefId="2">
        <TN RefId="2">
          <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>Contoso</S>
          <S>Contoso Ltd</S>
        </LST>
      </Obj>
      <Db N="Confidence">0.911</Db>
    </Props>
  </Obj>
</Objs>