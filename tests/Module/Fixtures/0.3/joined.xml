<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.Alignment</T>
      <T>System.Object</T>
    </TN>
    <ToString>2 rows, 4 columns, score 1 (Selected, unit cost): Seq1 AGTT; Seq2 AGTC</ToString>
    <Props>
      <Nil N="Source" />
      <S N="Method">Selected</S>
      <I32 N="Count">2</I32>
      <I32 N="Length">4</I32>
      <Db N="Score">1</Db>
      <Nil N="Bound" />
      <B N="IsOptimal">false</B>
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
            <ToString>AGTT</ToString>
            <Props>
              <S N="Name">Seq1</S>
              <S N="Description"></S>
              <S N="Aligned">AGTT</S>
              <S N="Residues">AGTT</S>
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
              <I32 N="End">5</I32>
              <S N="Positions">1,3-5</S>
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
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="8">
            <TNRef RefId="5" />
            <ToString>AGTC</ToString>
            <Props>
              <S N="Name">Seq2</S>
              <S N="Description"></S>
              <S N="Aligned">AGTC</S>
              <S N="Residues">AGTC</S>
              <Obj N="Unit" RefId="9">
                <TNRef RefId="6" />
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">4</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns"></S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="10">
                <TNRef RefId="7" />
                <LST>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </LST>
      </Obj>
      <Nil N="Confidence" />
      <Nil N="Statistics" />
      <Nil N="Weight" />
      <Nil N="PairScoring" />
      <Nil N="Annotations" />
      <S N="OriginalColumns">1,3-5</S>
      <Obj N="Partitions" RefId="11">
        <TN RefId="8">
          <T>MsaTools.Values+ValueList`1[[MsaTools.AlignmentPartition, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.AlignmentPartition, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="12">
            <TN RefId="9">
              <T>MsaTools.AlignmentPartition</T>
              <T>System.Object</T>
            </TN>
            <ToString>part1 = 1-2</ToString>
            <Props>
              <S N="Name">part1</S>
              <I32 N="Start">1</I32>
              <I32 N="End">2</I32>
            </Props>
          </Obj>
          <Obj RefId="13">
            <TNRef RefId="9" />
            <ToString>part2 = 3-4</ToString>
            <Props>
              <S N="Name">part2</S>
              <I32 N="Start">3</I32>
              <I32 N="End">4</I32>
            </Props>
          </Obj>
        </LST>
      </Obj>
      <Nil N="GeneticCode" />
      <Obj N="Unit" RefId="14">
        <TNRef RefId="6" />
        <ToString>Character</ToString>
        <I32>0</I32>
      </Obj>
    </Props>
    <MS>
      <MS N="MsaToolsParts">
        <Obj N="Rows" RefId="15">
          <TN RefId="10">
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
        <Nil N="Statistics" />
        <Obj N="Partitions" RefId="16">
          <TN RefId="11">
            <T>MsaTools.AlignmentPartition[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST>
            <Ref RefId="12" />
            <Ref RefId="13" />
          </LST>
        </Obj>
        <Nil N="Seal" />
      </MS>
    </MS>
  </Obj>
</Objs>