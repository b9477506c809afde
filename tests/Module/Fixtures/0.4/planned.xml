<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.Alignment</T>
      <T>System.Object</T>
    </TN>
    <ToString>3 rows, 7 columns, score 7 (Fast, unit cost): Seq1 kitten-; Seq2 sitting; Seq3 mitten-</ToString>
    <Props>
      <Nil N="Source" />
      <S N="Method">Fast</S>
      <I32 N="Count">3</I32>
      <I32 N="Length">7</I32>
      <Db N="Score">7</Db>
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
          <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[MsaTools.AlignedRow, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.AlignedRow, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="5">
            <TN RefId="5">
              <T>MsaTools.AlignedRow</T>
              <T>System.Object</T>
            </TN>
            <ToString>kitten-</ToString>
            <Props>
              <S N="Name">Seq1</S>
              <S N="Description"></S>
              <S N="Aligned">kitten-</S>
              <S N="Residues">kitten</S>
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
              <I32 N="End">6</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns">7</S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="7">
                <TN RefId="7">
                  <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                  <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                  <T>System.Object</T>
                </TN>
                <LST>
                  <S>k</S>
                  <S>i</S>
                  <S>t</S>
                  <S>t</S>
                  <S>e</S>
                  <S>n</S>
                  <Nil />
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="8">
            <TNRef RefId="5" />
            <ToString>sitting</ToString>
            <Props>
              <S N="Name">Seq2</S>
              <S N="Description"></S>
              <S N="Aligned">sitting</S>
              <S N="Residues">sitting</S>
              <Obj N="Unit" RefId="9">
                <TNRef RefId="6" />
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
              <Obj N="Cells" RefId="10">
                <TNRef RefId="7" />
                <LST>
                  <S>s</S>
                  <S>i</S>
                  <S>t</S>
                  <S>t</S>
                  <S>i</S>
                  <S>n</S>
                  <S>g</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="11">
            <TNRef RefId="5" />
            <ToString>mitten-</ToString>
            <Props>
              <S N="Name">Seq3</S>
              <S N="Description"></S>
              <S N="Aligned">mitten-</S>
              <S N="Residues">mitten</S>
              <Obj N="Unit" RefId="12">
                <TNRef RefId="6" />
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">6</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns">7</S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="13">
                <TNRef RefId="7" />
                <LST>
                  <S>m</S>
                  <S>i</S>
                  <S>t</S>
                  <S>t</S>
                  <S>e</S>
                  <S>n</S>
                  <Nil />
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
      <Nil N="OriginalColumns" />
      <Nil N="Partitions" />
      <Nil N="GeneticCode" />
      <Obj N="Unit" RefId="14">
        <TNRef RefId="6" />
        <ToString>Character</ToString>
        <I32>0</I32>
      </Obj>
      <Obj N="Plan" RefId="15">
        <TN RefId="8">
          <T>MsaTools.AlignmentPlan</T>
          <T>System.Object</T>
        </TN>
        <ToString>Progressive</ToString>
        <Props>
          <Obj N="Route" RefId="16">
            <TN RefId="9">
              <T>MsaTools.AlignmentRoute</T>
              <T>System.Enum</T>
              <T>System.ValueType</T>
              <T>System.Object</T>
            </TN>
            <ToString>Progressive</ToString>
            <I32>2</I32>
          </Obj>
          <Obj N="Reasons" RefId="17">
            <TNRef RefId="7" />
            <LST>
              <S>Text is aligned by the Fast strategy, because a scheme without a matrix is optimised by its score.</S>
              <S>The 3 distinct sequences are joined up a guide tree.</S>
            </LST>
          </Obj>
        </Props>
      </Obj>
    </Props>
    <MS>
      <MS N="MsaToolsParts">
        <Obj N="Rows" RefId="18">
          <TN RefId="10">
            <T>MsaTools.AlignedRow[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST>
            <Ref RefId="5" />
            <Ref RefId="8" />
            <Ref RefId="11" />
          </LST>
        </Obj>
        <Ref N="Scoring" RefId="1" />
        <Nil N="PairScoring" />
        <Nil N="Statistics" />
        <Obj N="Plan" RefId="19">
          <TN RefId="11">
            <T>System.String[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST>
            <S>Progressive</S>
            <S>Text is aligned by the Fast strategy, because a scheme without a matrix is optimised by its score.</S>
            <S>The 3 distinct sequences are joined up a guide tree.</S>
          </LST>
        </Obj>
        <Nil N="Partitions" />
        <Nil N="Seal" />
      </MS>
    </MS>
  </Obj>
</Objs>