using System.Numerics;
using MsaTools.Foundation.Simd;

namespace MsaTools.Comparison.Pairwise;

/// <summary>Myers's bit-parallel edit distance, for one word of a row in each lane.</summary>
internal static class Myers
{
    /// <summary>Moves a word one row down.</summary>
    /// <remarks>
    /// A bit of <paramref name="rises"/> or <paramref name="falls"/> says that its cell is one more or one less than
    /// the cell to its left; never both. The carries are 0 or 1, and say that the cell left of the word is one more or
    /// one less than the cell above it; they come back saying so of the word's last cell.
    /// </remarks>
    [MethodImpl(Jit.Inline)]
    public static void Step<TVector, T>(
        TVector matches,
        ref TVector rises,
        ref TVector falls,
        ref TVector riseCarry,
        ref TVector fallCarry
    )
        where TVector : unmanaged, IVector<TVector, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        // Written so that few operations depend on one another: a row can only start when the last is done.
        TVector one = TVector.Create(T.One);
        TVector seeds = matches | fallCarry;
        TVector level = matches | falls;
        TVector risingSeeds = seeds & rises;
        TVector sum = risingSeeds + rises;
        TVector notUp = TVector.AndNot(sum | (rises | seeds), falls);
        TVector down = risingSeeds | TVector.AndNot(rises, sum);
        TVector notUpBefore = (notUp + notUp) | (riseCarry ^ one);
        TVector downBefore = (down + down) | fallCarry;
        riseCarry = (notUp >>> ((8 * Unsafe.SizeOf<T>()) - 1)) ^ one;
        fallCarry = down >>> ((8 * Unsafe.SizeOf<T>()) - 1);
        rises = downBefore | TVector.AndNot(notUpBefore, level);
        falls = TVector.AndNot(level, notUpBefore);
    }
}
