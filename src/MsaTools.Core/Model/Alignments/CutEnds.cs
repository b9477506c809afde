namespace MsaTools.Model.Alignments;

/// <summary>The sides on which rows were cut out of longer ones. A gap there is no end gap.</summary>
internal readonly record struct CutEnds(bool AtStart, bool AtEnd)
{
    /// <summary>Whether a gap after so many of a row's symbols is an end gap.</summary>
    [MethodImpl(Jit.Inline)]
    public bool IsEnd(int slot, int length) => (slot == 0 && !AtStart) || (slot == length && !AtEnd);
}
