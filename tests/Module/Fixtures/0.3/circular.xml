<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.Alignment</T>
      <T>System.Object</T>
    </TN>
    <ToString>2 rows, 7 columns, score 0, bound 0 (Exact, unit cost): Seq1 abcdefg; Seq2 abcdefg</ToString>
    <Props>
      <Nil N="Source" />
      <S N="Method">Exact</S>
      <I32 N="Count">2</I32>
      <I32 N="Length">7</I32>
      <Db N="Score">0</Db>
      <Db N="Bound">0</Db>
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
          <T>MsaTools.Values+ValueList`1[[MsaTools.AlignedRow, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.AlignedRow, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="5">
            <TN RefId="5">
              <T>MsaTools.AlignedRow</T>
              <T>System.Object</T>
            </TN>
            <ToString>abcdefg</ToString>
            <Props>
              <S N="Name">Seq1</S>
              <S N="Description"></S>
              <S N="Aligned">abcdefg</S>
              <S N="Residues">abcdefg</S>
              <Obj N="Unit" RefId="6">
                <TN RefId="6">
                  <T>MsaTools.TextUnit</T>
                  <T>System.Enum</T>
                  <T>System.ValueType</T>
                  <T>System.Object</T>
                </TN>
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">7</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns"></S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="7">
                <TN RefId="7">
                  <T>MsaTools.Values+ValueList`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                  <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                  <T>System.Object</T>
                </TN>
                <LST>
                  <S>a</S>
                  <S>b</S>
                  <S>c</S>
                  <S>d</S>
                  <S>e</S>
                  <S>f</S>
                  <S>g</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="8">
            <TNRef RefId="5" />
            <ToString>abcdefg</ToString>
            <Props>
              <S N="Name">Seq2</S>
              <S N="Description"></S>
              <S N="Aligned">abcdefg</S>
              <S N="Residues">abcdefg</S>
              <Obj N="Unit" RefId="9">
                <TNRef RefId="6" />
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">7</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">4</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns"></S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="10">
                <TNRef RefId="7" />
                <LST>
                  <S>a</S>
                  <S>b</S>
                  <S>c</S>
                  <S>d</S>
                  <S>e</S>
                  <S>f</S>
                  <S>g</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </LST>
      </Obj>
      <Nil N="Confidence" />
      <Obj N="Statistics" RefId="11">
        <TN RefId="8">
          <T>MsaTools.SearchStatistics</T>
          <T>System.Object</T>
        </TN>
        <ToString>Auto, 0 nodes, 0 MB, 0.1 s</ToString>
        <Props>
          <S N="Algorithm">Auto</S>
          <I64 N="NodesExpanded">0</I64>
          <Db N="LatticeShare">0</Db>
          <I64 N="PeakMemory">0</I64>
          <Db N="Seconds">0.102085</Db>
        </Props>
      </Obj>
      <Nil N="Weight" />
      <Nil N="PairScoring" />
      <Nil N="Annotations" />
      <Nil N="OriginalColumns" />
      <Nil N="Partitions" />
      <Nil N="GeneticCode" />
      <Obj N="Unit" RefId="12">
        <TNRef RefId="6" />
        <ToString>Character</ToString>
        <I32>0</I32>
      </Obj>
    </Props>
    <MS>
      <MS N="MsaToolsParts">
        <Obj N="Rows" RefId="13">
          <TN RefId="9">
            <T>MsaTools.AlignedRow[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST>
            <Ref RefId="5" />
            <Ref RefId="8" />
          </LST>
        </Obj>
        <Ref N="Scoring" RefId="1" />
        <Nil N="PairScoring" />
        <Ref N="Statistics" RefId="11" />
        <Nil N="Partitions" />
        <Obj N="Seal" RefId="14">
          <TN RefId="10">
            <T>MsaTools.Seal</T>
            <T>System.Object</T>
          </TN>
          <ToString>18F537C3877A4D7BF8A8382AD2F1CB6A2ACF1E50715C442B726D9C697D731D79</ToString>
        </Obj>
      </MS>
    </MS>
  </Obj>
</Objs>