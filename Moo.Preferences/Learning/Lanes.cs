// The width is fixed, so that every processor draws the same models. Where it is too wide, .NET works on its halves.
global using Lanes = System.Runtime.Intrinsics.Vector256<int>;
