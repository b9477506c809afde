namespace MsaTools.Model.Alignments;

/// <summary>Walks along a row, a stretch of residues or of gaps at a time.</summary>
internal struct RowCursor(GapRun[] runs, int items)
{
    private int _run;
    private int _gapsPassed;

    public int Item { get; private set; }

    public readonly bool InGap => _run < runs.Length && runs[_run].Slot == Item;

    /// <summary>The columns until the row changes between gaps and residues.</summary>
    public readonly int Stretch =>
        InGap ? runs[_run].Length - _gapsPassed : (_run < runs.Length ? runs[_run].Slot : items) - Item;

    public void Skip(int columns)
    {
        if (!InGap)
        {
            Item += columns;
        }
        else if ((_gapsPassed += columns) == runs[_run].Length)
        {
            _run = _run + 1;
            _gapsPassed = 0;
        }
    }
}
