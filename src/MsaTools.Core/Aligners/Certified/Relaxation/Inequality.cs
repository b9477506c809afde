namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>
/// Of three residues of different rows: if X stands before Z, then X stands before Y, or Y before Z. So
///   before(X, Z) − before(X, Y) − before(Y, Z) ≤ 0
/// in every alignment, and adding any positive multiple of the left side to the cost can only lower it.
/// </summary>
/// <remarks>These are the lifted mixed cycles of three rows of Althaus, Caprara, Lenhof and Reinert (2006).</remarks>
internal readonly record struct Inequality(Residue X, Residue Y, Residue Z)
{
    public const int Terms = 3;

    /// <summary>One of the three terms on the left side.</summary>
    [MethodImpl(Jit.Inline)]
    public (Residue Earlier, Residue Later, int Sign) Term(int index) =>
        index switch
        {
            0 => (X, Z, 1),
            1 => (X, Y, -1),
            _ => (Y, Z, -1),
        };

    [MethodImpl(Jit.Inline)]
    public ulong Hash(ulong seed) => KeyHash.Then(KeyHash.Then(KeyHash.Then(seed, Bits(X)), Bits(Y)), Bits(Z));

    private static ulong Bits(Residue residue) => ((ulong)residue.Row << 32) | (uint)residue.Index;
}
