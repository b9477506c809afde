<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.SequencePart</T>
      <T>System.Object</T>
    </TN>
    <ToString>Part 1: 2 sequences</ToString>
    <Props>
      <I32 N="Partition">1</I32>
      <I32 N="Count">2</I32>
      <Obj N="Sequences" RefId="1">
        <TN RefId="1">
          <T>MsaTools.Values+ValueList`1[[MsaTools.Sequence, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.Sequence, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="2">
            <TN RefId="2">
              <T>MsaTools.Sequence</T>
              <T>System.Object</T>
            </TN>
            <ToString>night</ToString>
            <Props>
              <S N="Name">Seq1</S>
              <S N="Description"></S>
              <S N="Residues">night</S>
              <I32 N="Length">5</I32>
            </Props>
          </Obj>
          <Obj RefId="3">
            <TNRef RefId="2" />
            <ToString>nacht</ToString>
            <Props>
              <S N="Name">Seq2</S>
              <S N="Description"></S>
              <S N="Residues">nacht</S>
              <I32 N="Length">5</I32>
            </Props>
          </Obj>
        </LST>
      </Obj>
      <Nil N="Source" />
    </Props>
    <MS>
      <MS N="MsaToolsParts">
        <Obj N="Sequences" RefId="4">
          <TN RefId="3">
            <T>MsaTools.Sequence[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST>
            <Ref RefId="2" />
            <Ref RefId="3" />
          </LST>
        </Obj>
      </MS>
    </MS>
  </Obj>
  <Obj RefId="5">
    <TN RefId="4">
      <T>MsaTools.TreeAlignment</T>
      <T>System.Object</T>
    </TN>
    <ToString>3 leaves, 2 ancestors, tree score 4</ToString>
    <Props>
      <Nil N="Source" />
      <Db N="Score">4</Db>
      <Db N="Bound">4</Db>
      <B N="IsOptimal">true</B>
      <Db N="Guarantee">2</Db>
      <Obj N="Alignment" RefId="6">
        <TN RefId="5">
          <T>MsaTools.Alignment</T>
          <T>System.Object</T>
        </TN>
        <ToString>3 rows, 5 columns, score 7 (Tree, unit cost): Seq1 night; Seq2 nacht; Seq3 na--t</ToString>
        <Props>
          <Nil N="Source" />
          <S N="Method">Tree</S>
          <I32 N="Count">3</I32>
          <I32 N="Length">5</I32>
          <Db N="Score">7</Db>
          <Nil N="Bound" />
          <B N="IsOptimal">false</B>
          <Nil N="Guarantee" />
          <Nil N="Center" />
          <Obj N="Scoring" RefId="7">
            <TN RefId="6">
              <T>MsaTools.ScoringScheme</T>
              <T>System.Object</T>
            </TN>
            <ToString>unit cost</ToString>
            <Props>
              <Obj N="Objective" RefId="8">
                <TN RefId="7">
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
              <Obj N="GapModel" RefId="9">
                <TN RefId="8">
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
          <Obj N="Rows" RefId="10">
            <TN RefId="9">
              <T>MsaTools.Values+ValueList`1[[MsaTools.AlignedRow, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
              <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.AlignedRow, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
              <T>System.Object</T>
            </TN>
            <LST>
              <Obj RefId="11">
                <TN RefId="10">
                  <T>MsaTools.AlignedRow</T>
                  <T>System.Object</T>
                </TN>
                <ToString>night</ToString>
                <Props>
                  <S N="Name">Seq1</S>
                  <S N="Description"></S>
                  <S N="Aligned">night</S>
                  <S N="Residues">night</S>
                  <Obj N="Unit" RefId="12">
                    <TN RefId="11">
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
                  <Nil N="Positions" />
                  <B N="IsReversed">false</B>
                  <I32 N="Rotation">0</I32>
                  <Nil N="Frameshifts" />
                  <Nil N="InnerStops" />
                  <S N="GapColumns"></S>
                  <Nil N="Insertions" />
                </Props>
                <MS>
                  <Obj N="Cells" RefId="13">
                    <TN RefId="12">
                      <T>MsaTools.Values+ValueList`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                      <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                      <T>System.Object</T>
                    </TN>
                    <LST>
                      <S>n</S>
                      <S>i</S>
                      <S>g</S>
                      <S>h</S>
                      <S>t</S>
                    </LST>
                  </Obj>
                </MS>
              </Obj>
              <Obj RefId="14">
                <TNRef RefId="10" />
                <ToString>nacht</ToString>
                <Props>
                  <S N="Name">Seq2</S>
                  <S N="Description"></S>
                  <S N="Aligned">nacht</S>
                  <S N="Residues">nacht</S>
                  <Obj N="Unit" RefId="15">
                    <TNRef RefId="11" />
                    <ToString>Character</ToString>
                    <I32>0</I32>
                  </Obj>
                  <I32 N="Start">1</I32>
                  <I32 N="End">5</I32>
                  <Nil N="Positions" />
                  <B N="IsReversed">false</B>
                  <I32 N="Rotation">0</I32>
                  <Nil N="Frameshifts" />
                  <Nil N="InnerStops" />
                  <S N="GapColumns"></S>
                  <Nil N="Insertions" />
                </Props>
                <MS>
                  <Obj N="Cells" RefId="16">
                    <TNRef RefId="12" />
                    <LST>
                      <S>n</S>
                      <S>a</S>
                      <S>c</S>
                      <S>h</S>
                      <S>t</S>
                    </LST>
                  </Obj>
                </MS>
              </Obj>
              <Obj RefId="17">
                <TNRef RefId="10" />
                <ToString>na--t</ToString>
                <Props>
                  <S N="Name">Seq3</S>
                  <S N="Description"></S>
                  <S N="Aligned">na--t</S>
                  <S N="Residues">nat</S>
                  <Obj N="Unit" RefId="18">
                    <TNRef RefId="11" />
                    <ToString>Character</ToString>
                    <I32>0</I32>
                  </Obj>
                  <I32 N="Start">1</I32>
                  <I32 N="End">3</I32>
                  <Nil N="Positions" />
                  <B N="IsReversed">false</B>
                  <I32 N="Rotation">0</I32>
                  <Nil N="Frameshifts" />
                  <Nil N="InnerStops" />
                  <S N="GapColumns">3-4</S>
                  <Nil N="Insertions" />
                </Props>
                <MS>
                  <Obj N="Cells" RefId="19">
                    <TNRef RefId="12" />
                    <LST>
                      <S>n</S>
                      <S>a</S>
                      <Nil />
                      <Nil />
                      <S>t</S>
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
          <Obj N="Unit" RefId="20">
            <TNRef RefId="11" />
            <ToString>Character</ToString>
            <I32>0</I32>
          </Obj>
        </Props>
        <MS>
          <MS N="MsaToolsParts">
            <Obj N="Rows" RefId="21">
              <TN RefId="13">
                <T>MsaTools.AlignedRow[]</T>
                <T>System.Array</T>
                <T>System.Object</T>
              </TN>
              <LST>
                <Ref RefId="11" />
                <Ref RefId="14" />
                <Ref RefId="17" />
              </LST>
            </Obj>
            <Ref N="Scoring" RefId="7" />
            <Nil N="PairScoring" />
            <Nil N="Statistics" />
            <Nil N="Partitions" />
            <Nil N="Seal" />
          </MS>
        </MS>
      </Obj>
      <Obj N="Ancestors" RefId="22">
        <TNRef RefId="9" />
        <LST>
          <Obj RefId="23">
            <TNRef RefId="10" />
            <ToString>naght</ToString>
            <Props>
              <S N="Name">Ancestor1</S>
              <S N="Description"></S>
              <S N="Aligned">naght</S>
              <S N="Residues">naght</S>
              <Obj N="Unit" RefId="24">
                <TNRef RefId="11" />
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">5</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns"></S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="25">
                <TNRef RefId="12" />
                <LST>
                  <S>n</S>
                  <S>a</S>
                  <S>g</S>
                  <S>h</S>
                  <S>t</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="26">
            <TNRef RefId="10" />
            <ToString>naght</ToString>
            <Props>
              <S N="Name">Ancestor2</S>
              <S N="Description"></S>
              <S N="Aligned">naght</S>
              <S N="Residues">naght</S>
              <Obj N="Unit" RefId="27">
                <TNRef RefId="11" />
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">5</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns"></S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="28">
                <TNRef RefId="12" />
                <LST>
                  <S>n</S>
                  <S>a</S>
                  <S>g</S>
                  <S>h</S>
                  <S>t</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </LST>
      </Obj>
      <Obj N="Tree" RefId="29">
        <TN RefId="14">
          <T>MsaTools.GuideTree</T>
          <T>System.Object</T>
        </TN>
        <ToString>((Seq1:1.5,Seq2:0.5)Ancestor2:0.75,Seq3:0.75)Ancestor1;</ToString>
        <Props>
          <Nil N="Source" />
          <S N="Method">NeighborJoining</S>
          <I32 N="Count">3</I32>
          <Obj N="Leaves" RefId="30">
            <TNRef RefId="12" />
            <LST>
              <S>Seq1</S>
              <S>Seq2</S>
              <S>Seq3</S>
            </LST>
          </Obj>
          <S N="Newick">((Seq1:1.5,Seq2:0.5)Ancestor2:0.75,Seq3:0.75)Ancestor1;</S>
        </Props>
      </Obj>
    </Props>
    <MS>
      <MS N="MsaToolsParts">
        <Obj N="Alignment" RefId="31">
          <TNRef RefId="5" />
          <ToString>3 rows, 5 columns, score 7 (Tree, unit cost): Seq1 night; Seq2 nacht; Seq3 na--t</ToString>
          <Props>
            <Nil N="Source" />
            <S N="Method">Tree</S>
            <I32 N="Count">3</I32>
            <I32 N="Length">5</I32>
            <Db N="Score">7</Db>
            <Nil N="Bound" />
            <B N="IsOptimal">false</B>
            <Nil N="Guarantee" />
            <Nil N="Center" />
            <Ref N="Scoring" RefId="7" />
            <Ref N="Rows" RefId="10" />
            <Nil N="Confidence" />
            <Nil N="Statistics" />
            <Nil N="Weight" />
            <Nil N="PairScoring" />
            <Nil N="Annotations" />
            <Nil N="OriginalColumns" />
            <Nil N="Partitions" />
            <Nil N="GeneticCode" />
            <Obj N="Unit" RefId="32">
              <TNRef RefId="11" />
              <ToString>Character</ToString>
              <I32>0</I32>
            </Obj>
          </Props>
          <MS>
            <MS N="MsaToolsParts">
              <Ref N="Rows" RefId="21" />
              <Ref N="Scoring" RefId="7" />
              <Nil N="PairScoring" />
              <Nil N="Statistics" />
              <Nil N="Partitions" />
              <Nil N="Seal" />
            </MS>
          </MS>
        </Obj>
        <Obj N="Ancestors" RefId="33">
          <TNRef RefId="13" />
          <LST>
            <Ref RefId="23" />
            <Ref RefId="26" />
          </LST>
        </Obj>
        <Ref N="Tree" RefId="29" />
      </MS>
    </MS>
  </Obj>
  <Obj RefId="34">
    <TN RefId="15">
      <T>MsaTools.Consensus#Steiner</T>
      <T>MsaTools.Consensus</T>
      <T>MsaTools.Sequence</T>
      <T>System.Object</T>
    </TN>
    <ToString>nat</ToString>
    <Props>
      <S N="Aligned">nat</S>
      <Db N="AlignmentError">2</Db>
      <Nil N="Source" />
      <Db N="Bound">2</Db>
      <B N="IsOptimal">true</B>
      <Db N="Guarantee">1.5</Db>
      <S N="Name">Consensus</S>
      <S N="Description"></S>
      <S N="Residues">nat</S>
      <I32 N="Length">3</I32>
    </Props>
  </Obj>
</Objs>