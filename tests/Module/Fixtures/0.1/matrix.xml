<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.DistanceMatrix</T>
      <T>System.Object</T>
    </TN>
    <ToString>3 x 3 distances</ToString>
    <Props>
      <Nil N="Source" />
      <Obj N="Method" RefId="1">
        <TN RefId="1">
          <T>MsaTools.DistanceMethod</T>
          <T>System.Enum</T>
          <T>System.ValueType</T>
          <T>System.Object</T>
        </TN>
        <ToString>Score</ToString>
        <I32>0</I32>
      </Obj>
      <Obj N="Scoring" RefId="2">
        <TN RefId="2">
          <T>MsaTools.ScoringScheme</T>
          <T>System.Object</T>
        </TN>
        <ToString>unit cost</ToString>
        <Props>
          <Obj N="Objective" RefId="3">
            <TN RefId="3">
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
          <Obj N="GapModel" RefId="4">
            <TN RefId="4">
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
      <I32 N="Count">3</I32>
      <Obj N="Names" RefId="5">
        <TN RefId="5">
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>Seq1</S>
          <S>Seq2</S>
          <S>Seq3</S>
        </LST>
      </Obj>
      <Obj N="ColumnNames" RefId="6">
        <TNRef RefId="5" />
        <LST>
          <S>Seq1</S>
          <S>Seq2</S>
          <S>Seq3</S>
        </LST>
      </Obj>
      <Obj N="Distances" RefId="7">
        <TN RefId="6">
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.Collections.Generic.IReadOnlyList`1[[System.Double, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]], System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="8">
            <TN RefId="7">
              <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.Double, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
              <T>System.Object</T>
            </TN>
            <LST>
              <Db>0</Db>
              <Db>3</Db>
              <Db>1</Db>
            </LST>
          </Obj>
          <Obj RefId="9">
            <TNRef RefId="7" />
            <LST>
              <Db>3</Db>
              <Db>0</Db>
              <Db>3</Db>
            </LST>
          </Obj>
          <Obj RefId="10">
            <TNRef RefId="7" />
            <LST>
              <Db>1</Db>
              <Db>3</Db>
              <Db>0</Db>
            </LST>
          </Obj>
        </LST>
      </Obj>
      <Obj N="Scores" RefId="11">
        <TNRef RefId="6" />
        <LST>
          <Obj RefId="12">
            <TNRef RefId="7" />
            <LST>
              <Db>0</Db>
              <Db>3</Db>
              <Db>1</Db>
            </LST>
          </Obj>
          <Obj RefId="13">
            <TNRef RefId="7" />
            <LST>
              <Db>3</Db>
              <Db>0</Db>
              <Db>3</Db>
            </LST>
          </Obj>
          <Obj RefId="14">
            <TNRef RefId="7" />
            <LST>
              <Db>1</Db>
              <Db>3</Db>
              <Db>0</Db>
            </LST>
          </Obj>
        </LST>
      </Obj>
    </Props>
  </Obj>
</Objs>