<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.Alignment</T>
      <T>System.Object</T>
    </TN>
    <ToString>3 rows, 9 columns, score 4, bound 4 (CenterStar, unit cost): run3.log 2025-03-03 02:00:10 INFO Backup started on db01␊2025-03-03 02:00:15 INFO Snapshot 1763 created␊2025-…; run4.log 2025-03-04 02:00:08 INFO Backup started on db01␊2025-03-04 02:00:19 INFO Snapshot 7101 created␊2025-…; run5.log 2025-03-05 02:00:09 INFO Backup started on db02␊2025-03-05 02:00:17 INFO Snapshot 5911 created␊2025-…; … #81bd5f60</ToString>
    <Props>
      <Nil N="Source" />
      <S N="Method">CenterStar</S>
      <I32 N="Count">3</I32>
      <I32 N="Length">9</I32>
      <Db N="Score">4</Db>
      <Db N="Bound">4</Db>
      <B N="IsOptimal">true</B>
      <Db N="Guarantee">1.3333333333333335</Db>
      <S N="Center">run3.log</S>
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
            <ToString>2025-03-03 02:00:10 INFO Backup started on db01_x000A_2025-03-03 02:00:15 INFO Snapshot 1763 created_x000A_2025-03-03 02:00:24 INFO Copied table accounts, 73563 rows_x000A_2025-03-03 02:00:38 INFO Copied table invoices, 18055 rows_x000A_2025-03-03 02:00:49 INFO Copied table orders, 38559 rows_x000A_2025-03-03 02:00:52 INFO Copied table products, 55537 rows_x000A_2025-03-03 02:00:54 INFO Copied table users, 19507 rows_x000A_2025-03-03 02:01:04 INFO Upload ended with exit code 0_x000A_2025-03-03 02:01:14 INFO Backup finished after 90 s</ToString>
            <Props>
              <S N="Name">run3.log</S>
              <S N="Description"></S>
              <S N="Aligned">2025-03-03 02:00:10 INFO Backup started on db01_x000A_2025-03-03 02:00:15 INFO Snapshot 1763 created_x000A_2025-03-03 02:00:24 INFO Copied table accounts, 73563 rows_x000A_2025-03-03 02:00:38 INFO Copied table invoices, 18055 rows_x000A_2025-03-03 02:00:49 INFO Copied table orders, 38559 rows_x000A_2025-03-03 02:00:52 INFO Copied table products, 55537 rows_x000A_2025-03-03 02:00:54 INFO Copied table users, 19507 rows_x000A_2025-03-03 02:01:04 INFO Upload ended with exit code 0_x000A_2025-03-03 02:01:14 INFO Backup finished after 90 s</S>
              <S N="Residues">2025-03-03 02:00:10 INFO Backup started on db01_x000A_2025-03-03 02:00:15 INFO Snapshot 1763 created_x000A_2025-03-03 02:00:24 INFO Copied table accounts, 73563 rows_x000A_2025-03-03 02:00:38 INFO Copied table invoices, 18055 rows_x000A_2025-03-03 02:00:49 INFO Copied table orders, 38559 rows_x000A_2025-03-03 02:00:52 INFO Copied table products, 55537 rows_x000A_2025-03-03 02:00:54 INFO Copied table users, 19507 rows_x000A_2025-03-03 02:01:04 INFO Upload ended with exit code 0_x000A_2025-03-03 02:01:14 INFO Backup finished after 90 s_x000A_</S>
              <Obj N="Unit" RefId="6">
                <TN RefId="6">
                  <T>MsaTools.TextUnit</T>
                  <T>System.Enum</T>
                  <T>System.ValueType</T>
                  <T>System.Object</T>
                </TN>
                <ToString>Event</ToString>
                <I32>3</I32>
              </Obj>
              <S N="Events">cdb7598a9b27 6648dbbcdf4f 29e230617144 29e230617144 29e230617144 29e230617144 29e230617144 1d40424bf6bc 900ff7e3516b</S>
              <I32 N="Start">1</I32>
              <I32 N="End">9</I32>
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
                  <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                  <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                  <T>System.Object</T>
                </TN>
                <LST>
                  <S>2025-03-03 02:00:10 INFO Backup started on db01</S>
                  <S>2025-03-03 02:00:15 INFO Snapshot 1763 created</S>
                  <S>2025-03-03 02:00:24 INFO Copied table accounts, 73563 rows</S>
                  <S>2025-03-03 02:00:38 INFO Copied table invoices, 18055 rows</S>
                  <S>2025-03-03 02:00:49 INFO Copied table orders, 38559 rows</S>
                  <S>2025-03-03 02:00:52 INFO Copied table products, 55537 rows</S>
                  <S>2025-03-03 02:00:54 INFO Copied table users, 19507 rows</S>
                  <S>2025-03-03 02:01:04 INFO Upload ended with exit code 0</S>
                  <S>2025-03-03 02:01:14 INFO Backup finished after 90 s</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="8">
            <TNRef RefId="5" />
            <ToString>2025-03-04 02:00:08 INFO Backup started on db01_x000A_2025-03-04 02:00:19 INFO Snapshot 7101 created_x000A_2025-03-04 02:00:28 INFO Copied table accounts, 13370 rows_x000A_2025-03-04 02:00:35 INFO Copied table invoices, 72393 rows_x000A_2025-03-04 02:00:48 INFO Copied table orders, 8829 rows_x000A_2025-03-04 02:00:54 INFO Copied table products, 74572 rows_x000A_2025-03-04 02:01:02 INFO Copied table users, 8412 rows_x000A_2025-03-04 02:01:12 INFO Upload ended with exit code 0_x000A_2025-03-04 02:01:20 INFO Backup finished after 112 s</ToString>
            <Props>
              <S N="Name">run4.log</S>
              <S N="Description"></S>
              <S N="Aligned">2025-03-04 02:00:08 INFO Backup started on db01_x000A_2025-03-04 02:00:19 INFO Snapshot 7101 created_x000A_2025-03-04 02:00:28 INFO Copied table accounts, 13370 rows_x000A_2025-03-04 02:00:35 INFO Copied table invoices, 72393 rows_x000A_2025-03-04 02:00:48 INFO Copied table orders, 8829 rows_x000A_2025-03-04 02:00:54 INFO Copied table products, 74572 rows_x000A_2025-03-04 02:01:02 INFO Copied table users, 8412 rows_x000A_2025-03-04 02:01:12 INFO Upload ended with exit code 0_x000A_2025-03-04 02:01:20 INFO Backup finished after 112 s</S>
              <S N="Residues">2025-03-04 02:00:08 INFO Backup started on db01_x000A_2025-03-04 02:00:19 INFO Snapshot 7101 created_x000A_2025-03-04 02:00:28 INFO Copied table accounts, 13370 rows_x000A_2025-03-04 02:00:35 INFO Copied table invoices, 72393 rows_x000A_2025-03-04 02:00:48 INFO Copied table orders, 8829 rows_x000A_2025-03-04 02:00:54 INFO Copied table products, 74572 rows_x000A_2025-03-04 02:01:02 INFO Copied table users, 8412 rows_x000A_2025-03-04 02:01:12 INFO Upload ended with exit code 0_x000A_2025-03-04 02:01:20 INFO Backup finished after 112 s_x000A_</S>
              <Obj N="Unit" RefId="9">
                <TNRef RefId="6" />
                <ToString>Event</ToString>
                <I32>3</I32>
              </Obj>
              <S N="Events">cdb7598a9b27 6648dbbcdf4f 29e230617144 29e230617144 29e230617144 29e230617144 29e230617144 1d40424bf6bc 900ff7e3516b</S>
              <I32 N="Start">1</I32>
              <I32 N="End">9</I32>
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
                  <S>2025-03-04 02:00:08 INFO Backup started on db01</S>
                  <S>2025-03-04 02:00:19 INFO Snapshot 7101 created</S>
                  <S>2025-03-04 02:00:28 INFO Copied table accounts, 13370 rows</S>
                  <S>2025-03-04 02:00:35 INFO Copied table invoices, 72393 rows</S>
                  <S>2025-03-04 02:00:48 INFO Copied table orders, 8829 rows</S>
                  <S>2025-03-04 02:00:54 INFO Copied table products, 74572 rows</S>
                  <S>2025-03-04 02:01:02 INFO Copied table users, 8412 rows</S>
                  <S>2025-03-04 02:01:12 INFO Upload ended with exit code 0</S>
                  <S>2025-03-04 02:01:20 INFO Backup finished after 112 s</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="11">
            <TNRef RefId="5" />
            <ToString>2025-03-05 02:00:09 INFO Backup started on db02_x000A_2025-03-05 02:00:17 INFO Snapshot 5911 created_x000A_2025-03-05 02:00:23 INFO Copied table accounts, 33161 rows_x000A_2025-03-05 02:00:35 INFO Copied table invoices, 24162 rows_x000A_2025-03-05 02:00:43 INFO Copied table products, 32594 rows_x000A_2025-03-05 02:00:48 INFO Copied table users, 11328 rows_x000A_-_x000A_2025-03-05 02:00:58 INFO Upload ended with exit code 23_x000A_2025-03-05 02:01:00 INFO Backup finished after 136 s</ToString>
            <Props>
              <S N="Name">run5.log</S>
              <S N="Description"></S>
              <S N="Aligned">2025-03-05 02:00:09 INFO Backup started on db02_x000A_2025-03-05 02:00:17 INFO Snapshot 5911 created_x000A_2025-03-05 02:00:23 INFO Copied table accounts, 33161 rows_x000A_2025-03-05 02:00:35 INFO Copied table invoices, 24162 rows_x000A_2025-03-05 02:00:43 INFO Copied table products, 32594 rows_x000A_2025-03-05 02:00:48 INFO Copied table users, 11328 rows_x000A_-_x000A_2025-03-05 02:00:58 INFO Upload ended with exit code 23_x000A_2025-03-05 02:01:00 INFO Backup finished after 136 s</S>
              <S N="Residues">2025-03-05 02:00:09 INFO Backup started on db02_x000A_2025-03-05 02:00:17 INFO Snapshot 5911 created_x000A_2025-03-05 02:00:23 INFO Copied table accounts, 33161 rows_x000A_2025-03-05 02:00:35 INFO Copied table invoices, 24162 rows_x000A_2025-03-05 02:00:43 INFO Copied table products, 32594 rows_x000A_2025-03-05 02:00:48 INFO Copied table users, 11328 rows_x000A_2025-03-05 02:00:58 INFO Upload ended with exit code 23_x000A_2025-03-05 02:01:00 INFO Backup finished after 136 s_x000A_</S>
              <Obj N="Unit" RefId="12">
                <TNRef RefId="6" />
                <ToString>Event</ToString>
                <I32>3</I32>
              </Obj>
              <S N="Events">cdb7598a9b27 6648dbbcdf4f 29e230617144 29e230617144 29e230617144 29e230617144 1d40424bf6bc-23 900ff7e3516b</S>
              <I32 N="Start">1</I32>
              <I32 N="End">8</I32>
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
                  <S>2025-03-05 02:00:09 INFO Backup started on db02</S>
                  <S>2025-03-05 02:00:17 INFO Snapshot 5911 created</S>
                  <S>2025-03-05 02:00:23 INFO Copied table accounts, 33161 rows</S>
                  <S>2025-03-05 02:00:35 INFO Copied table invoices, 24162 rows</S>
                  <S>2025-03-05 02:00:43 INFO Copied table products, 32594 rows</S>
                  <S>2025-03-05 02:00:48 INFO Copied table users, 11328 rows</S>
                  <Nil />
                  <S>2025-03-05 02:00:58 INFO Upload ended with exit code 23</S>
                  <S>2025-03-05 02:01:00 INFO Backup finished after 136 s</S>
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
        <ToString>Event</ToString>
        <I32>3</I32>
      </Obj>
      <Nil N="Plan" />
      <Obj N="Findings" RefId="15">
        <TN RefId="8">
          <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[MsaTools.AlignmentFinding, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.AlignmentFinding, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST />
      </Obj>
      <Obj N="Unsettled" RefId="16">
        <TN RefId="9">
          <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[MsaTools.UnsettledRange, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.UnsettledRange, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST />
      </Obj>
    </Props>
    <MS>
      <MS N="MsaToolsParts">
        <Obj N="Rows" RefId="17">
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
        <Nil N="Plan" />
        <Obj N="Findings" RefId="18">
          <TN RefId="11">
            <T>MsaTools.AlignmentFinding[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST />
        </Obj>
        <Obj N="Unsettled" RefId="19">
          <TN RefId="12">
            <T>MsaTools.UnsettledRange[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST />
        </Obj>
        <Nil N="Partitions" />
        <Obj N="Seal" RefId="20">
          <TN RefId="13">
            <T>MsaTools.Model.Alignments.CertificateDigest</T>
            <T>System.Object</T>
          </TN>
          <ToString>6698ECEA439553F3594FCD3C4D13AF0498E16EBE176061D4F7F9166138329C4B</ToString>
        </Obj>
      </MS>
    </MS>
  </Obj>
</Objs>