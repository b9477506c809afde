<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.Alignment</T>
      <T>System.Object</T>
    </TN>
    <ToString>3 rows, 6 columns, score 15</ToString>
    <Props>
      <Nil N="Source" />
      <S N="Method">Exact</S>
      <I32 N="Count">3</I32>
      <I32 N="Length">6</I32>
      <Db N="Score">15</Db>
      <Db N="Bound">15</Db>
      <B N="IsOptimal">true</B>
      <Nil N="Guarantee" />
      <Nil N="Center" />
      <Obj N="Scoring" RefId="1">
        <TN RefId="1">
          <T>MsaTools.ScoringScheme</T>
          <T>System.Object</T>
        </TN>
        <ToString>unit cost</ToString>
        <Props>
          <Obj N="Objective" RefId="2">
            <TN RefId="2">
              <T>MsaTools.Objective</T>
              <T>System.Enum</T>
              <T>System.ValueType</T>
              <T>System.Object</T>
            </TN>
            <ToString>Minimize</ToString>
            <I32>0</I32>
          </Obj>
          <Nil N="Matrix" />
          <Db N="Match">0</Db>
          <Db N="Mismatch">1</Db>
          <Db N="GapOpen">0</Db>
          <Db N="GapExtend">1</Db>
          <Db N="EndGapOpen">0</Db>
          <Db N="EndGapExtend">1</Db>
          <B N="FreeEndGaps">false</B>
          <Obj N="GapModel" RefId="3">
            <TN RefId="3">
              <T>MsaTools.GapModel</T>
              <T>System.Enum</T>
              <T>System.ValueType</T>
              <T>System.Object</T>
            </TN>
            <ToString>Natural</ToString>
            <I32>0</I32>
          </Obj>
          <B N="CaseSensitive">false</B>
          <B N="IsMetric">true</B>
          <Nil N="MetricViolation" />
          <Nil N="MatrixText" />
        </Props>
      </Obj>
      <Obj N="Rows" RefId="4">
        <TN RefId="4">
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.AlignedRow, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="5">
            <TN RefId="5">
              <T>MsaTools.AlignedRow</T>
              <T>System.Object</T>
            </TN>
            <ToString>web-01</ToString>
            <Props>
              <S N="Name">Seq1</S>
              <S N="Description"></S>
              <S N="Aligned">web-01</S>
              <S N="Residues">web-01</S>
              <I32 N="Start">1</I32>
              <I32 N="End">6</I32>
              <B N="IsReversed">false</B>
              <S N="GapColumns"></S>
              <Nil N="Insertions" />
            </Props>
          </Obj>
          <Obj RefId="6">
            <TNRef RefId="5" />
            <ToString>web-01</ToString>
            <Props>
              <S N="Name">Seq2</S>
              <S N="Description"></S>
              <S N="Aligned">web-01</S>
              <S N="Residues">web01</S>
              <I32 N="Start">1</I32>
              <I32 N="End">5</I32>
              <B N="IsReversed">false</B>
              <S N="GapColumns">4</S>
              <Nil N="Insertions" />
            </Props>
          </Obj>
          <Obj RefId="7">
            <TNRef RefId="5" />
            <ToString>wéb-_xD83D__xDE00_2</ToString>
            <Props>
              <S N="Name">Seq3</S>
              <S N="Description"></S>
              <S N="Aligned">wéb-_xD83D__xDE00_2</S>
              <S N="Residues">wéb-_xD83D__xDE00_2</S>
              <I32 N="Start">1</I32>
              <I32 N="End">6</I32>
              <B N="IsReversed">false</B>
              <S N="GapColumns"></S>
              <Nil N="Insertions" />
            </Props>
          </Obj>
        </LST>
      </Obj>
      <Nil N="Confidence" />
      <Obj N="Statistics" RefId="8">
        <TN RefId="6">
          <T>MsaTools.SearchStatistics</T>
          <T>System.Object</T>
        </TN>
        <ToString>Auto, 0 nodes, 0 MB, 0.08 s</ToString>
        <Props>
          <S N="Algorithm">Auto</S>
          <I64 N="NodesExpanded">0</I64>
          <Db N="LatticeShare">0</Db>
          <I64 N="PeakMemory">0</I64>
          <Db N="Seconds">0.0835099</Db>
        </Props>
      </Obj>
      <Obj N="Weight" RefId="9">
        <TN RefId="7">
          <T>&lt;&gt;z__ReadOnlyList`1[[System.Double, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Db>2</Db>
          <Db>1</Db>
          <Db>1</Db>
        </LST>
      </Obj>
      <Obj N="PairScoring" RefId="10">
        <TN RefId="8">
          <T>System.Collections.Generic.Dictionary`2[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e],[MsaTools.ScoringScheme, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <DCT>
          <En>
            <S N="Key">1,3</S>
            <Obj N="Value" RefId="11">
              <TNRef RefId="1" />
              <ToString>cost 0/1.5, gap 0/1</ToString>
              <Props>
                <Obj N="Objective" RefId="12">
                  <TNRef RefId="2" />
                  <ToString>Minimize</ToString>
                  <I32>0</I32>
                </Obj>
                <Nil N="Matrix" />
                <Db N="Match">0</Db>
                <Db N="Mismatch">1.5</Db>
                <Db N="GapOpen">0</Db>
                <Db N="GapExtend">1</Db>
                <Db N="EndGapOpen">0</Db>
                <Db N="EndGapExtend">1</Db>
                <B N="FreeEndGaps">false</B>
                <Obj N="GapModel" RefId="13">
                  <TNRef RefId="3" />
                  <ToString>Natural</ToString>
                  <I32>0</I32>
                </Obj>
                <B N="CaseSensitive">false</B>
                <B N="IsMetric">true</B>
                <Nil N="MetricViolation" />
                <Nil N="MatrixText" />
              </Props>
            </Obj>
          </En>
        </DCT>
      </Obj>
      <Nil N="Annotations" />
    </Props>
  </Obj>
</Objs>