<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.TextTemplate</T>
      <T>System.Object</T>
    </TN>
    <ToString>&lt;*&gt; gate sshd[&lt;*&gt;]: Failed password for &lt;*&gt; from &lt;*&gt; port &lt;*&gt; ssh2 (12)</ToString>
    <Props>
      <S N="Template">&lt;*&gt; gate sshd[&lt;*&gt;]: Failed password for &lt;*&gt; from &lt;*&gt; port &lt;*&gt; ssh2</S>
      <I32 N="Count">12</I32>
      <Obj N="LineNumber" RefId="1">
        <TN RefId="1">
          <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[System.Int32, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.Int32, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <I32>1</I32>
          <I32>2</I32>
          <I32>4</I32>
          <I32>5</I32>
          <I32>6</I32>
          <I32>7</I32>
          <I32>9</I32>
          <I32>11</I32>
          <I32>12</I32>
          <I32>13</I32>
          <I32>15</I32>
          <I32>16</I32>
        </LST>
      </Obj>
      <S N="Example">Mar  3 00:10:00 gate sshd[410]: Failed password for root from 192.0.2.10 port 50000 ssh2</S>
      <S N="Pattern">^\s*((?:\S+\s+){2}(?=\S*\d)\S+)\s+gate\s+sshd\[((?=\S*\d)[^\s\]]+)]:\s+Failed\s+password\s+for\s+(\S+)\s+from\s+((?=\S*\d)\S+)\s+port\s+((?=\S*\d)\S+)\s+ssh2\s*$</S>
    </Props>
  </Obj>
  <Obj RefId="2">
    <TNRef RefId="0" />
    <ToString>&lt;*&gt; gate sshd[&lt;*&gt;]: Accepted publickey for deploy from &lt;*&gt; port &lt;*&gt; ssh2 (3)</ToString>
    <Props>
      <S N="Template">&lt;*&gt; gate sshd[&lt;*&gt;]: Accepted publickey for deploy from &lt;*&gt; port &lt;*&gt; ssh2</S>
      <I32 N="Count">3</I32>
      <Obj N="LineNumber" RefId="3">
        <TNRef RefId="1" />
        <LST>
          <I32>3</I32>
          <I32>8</I32>
          <I32>14</I32>
        </LST>
      </Obj>
      <S N="Example">Mar  3 01:21:11 gate sshd[511]: Accepted publickey for deploy from 198.51.100.1 port 40017 ssh2</S>
      <S N="Pattern">^\s*((?:\S+\s+){2}(?=\S*\d)\S+)\s+gate\s+sshd\[((?=\S*\d)[^\s\]]+)]:\s+Accepted\s+publickey\s+for\s+deploy\s+from\s+((?=\S*\d)\S+)\s+port\s+((?=\S*\d)\S+)\s+ssh2\s*$</S>
    </Props>
  </Obj>
  <Obj RefId="4">
    <TNRef RefId="0" />
    <ToString>Mar 3 06:40:02 gate sshd[388]: error: Bind to port 22 on 0.0.0.0 failed: Address already in use. (1)</ToString>
    <Props>
      <S N="Template">Mar 3 06:40:02 gate sshd[388]: error: Bind to port 22 on 0.0.0.0 failed: Address already in use.</S>
      <I32 N="Count">1</I32>
      <Obj N="LineNumber" RefId="5">
        <TNRef RefId="1" />
        <LST>
          <I32>10</I32>
        </LST>
      </Obj>
      <S N="Example">Mar  3 06:40:02 gate sshd[388]: error: Bind to port 22 on 0.0.0.0 failed: Address already in use.</S>
      <S N="Pattern">^\s*Mar\s+3\s+06:40:02\s+gate\s+sshd\[388]:\s+error:\s+Bind\s+to\s+port\s+22\s+on\s+0\.0\.0\.0\s+failed:\s+Address\s+already\s+in\s+use\.\s*$</S>
    </Props>
  </Obj>
</Objs>