<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.TextTemplate</T>
      <T>System.Object</T>
    </TN>
    <ToString>&lt;*&gt; sshd[&lt;*&gt;]: Failed password for &lt;*&gt; from &lt;*&gt; port &lt;*&gt; ssh2 (12)</ToString>
    <Props>
      <S N="Template">&lt;*&gt; sshd[&lt;*&gt;]: Failed password for &lt;*&gt; from &lt;*&gt; port &lt;*&gt; ssh2</S>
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
      <S N="Pattern">^\s*((?:\S+\s+){3}\S+)\s+sshd\[([^\s\]]+)]:\s+Failed\s+password\s+for\s+(\S+)\s+from\s+((?=\S*\d)\S+)\s+port\s+((?=\S*\d)\S+)\s+ssh2\s*$</S>
      <S N="Id">3dca87882d40</S>
      <Obj N="Variants" RefId="2">
        <TN RefId="2">
          <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>Mar  3 01:11:01 gate sshd[411]: Failed password for admin from 192.0.2.17 port 50031 ssh2</S>
          <S>Mar  3 02:12:02 gate sshd[412]: Failed password for test from 192.0.2.24 port 50062 ssh2</S>
          <S>Mar  3 03:13:03 gate sshd[413]: Failed password for guest from 192.0.2.31 port 50093 ssh2</S>
          <S>Mar  3 04:14:04 gate sshd[414]: Failed password for oracle from 192.0.2.38 port 50124 ssh2</S>
          <S>Mar  3 05:15:05 gate sshd[415]: Failed password for backup from 192.0.2.45 port 50155 ssh2</S>
          <S>Mar  3 06:10:06 gate sshd[416]: Failed password for root from 192.0.2.52 port 50186 ssh2</S>
          <S>Mar  3 07:11:07 gate sshd[417]: Failed password for admin from 192.0.2.59 port 50217 ssh2</S>
          <S>Mar  3 08:12:08 gate sshd[418]: Failed password for test from 192.0.2.66 port 50248 ssh2</S>
          <S>Mar  3 09:13:00 gate sshd[419]: Failed password for guest from 192.0.2.73 port 50279 ssh2</S>
          <S>Mar  3 00:14:01 gate sshd[420]: Failed password for oracle from 192.0.2.80 port 50310 ssh2</S>
        </LST>
      </Obj>
      <Nil N="Status" />
      <Nil N="BaselineCount" />
    </Props>
  </Obj>
  <Obj RefId="3">
    <TNRef RefId="0" />
    <ToString>&lt;*&gt; sshd[&lt;*&gt;]: Accepted publickey for deploy from &lt;*&gt; port &lt;*&gt; ssh2 (3)</ToString>
    <Props>
      <S N="Template">&lt;*&gt; sshd[&lt;*&gt;]: Accepted publickey for deploy from &lt;*&gt; port &lt;*&gt; ssh2</S>
      <I32 N="Count">3</I32>
      <Obj N="LineNumber" RefId="4">
        <TNRef RefId="1" />
        <LST>
          <I32>3</I32>
          <I32>8</I32>
          <I32>14</I32>
        </LST>
      </Obj>
      <S N="Example">Mar  3 01:21:11 gate sshd[511]: Accepted publickey for deploy from 198.51.100.1 port 40017 ssh2</S>
      <S N="Pattern">^\s*((?:\S+\s+){3}\S+)\s+sshd\[((?=\S*\d)[^\s\]]+)]:\s+Accepted\s+publickey\s+for\s+deploy\s+from\s+((?=\S*\d)\S+)\s+port\s+((?=\S*\d)\S+)\s+ssh2\s*$</S>
      <S N="Id">99109a5956fd</S>
      <Obj N="Variants" RefId="5">
        <TNRef RefId="2" />
        <LST />
      </Obj>
      <Nil N="Status" />
      <Nil N="BaselineCount" />
    </Props>
  </Obj>
  <Obj RefId="6">
    <TNRef RefId="0" />
    <ToString>&lt;*&gt; sshd[&lt;*&gt;]: error: Bind to port 22 on 0.0.0.0 failed: Address already in use. (1)</ToString>
    <Props>
      <S N="Template">&lt;*&gt; sshd[&lt;*&gt;]: error: Bind to port 22 on 0.0.0.0 failed: Address already in use.</S>
      <I32 N="Count">1</I32>
      <Obj N="LineNumber" RefId="7">
        <TNRef RefId="1" />
        <LST>
          <I32>10</I32>
        </LST>
      </Obj>
      <S N="Example">Mar  3 06:40:02 gate sshd[388]: error: Bind to port 22 on 0.0.0.0 failed: Address already in use.</S>
      <S N="Pattern">^\s*((?:\S+\s+){3}\S+)\s+sshd\[((?=\S*\d)[^\s\]]+)]:\s+error:\s+Bind\s+to\s+port\s+22\s+on\s+0\.0\.0\.0\s+failed:\s+Address\s+already\s+in\s+use\.\s*$</S>
      <S N="Id">974b1304103a</S>
      <Obj N="Variants" RefId="8">
        <TNRef RefId="2" />
        <LST />
      </Obj>
      <Nil N="Status" />
      <Nil N="BaselineCount" />
    </Props>
  </Obj>
</Objs>