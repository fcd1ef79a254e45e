// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Tells what a policy accepts, so that a lender can refuse to rely on a lax one.
/// @dev These types repeat PayoutPolicy's, which only builds with OpenZeppelin and the compiler's IR pipeline.
interface IPolicyTerms {
    enum Accept {
        Any, // six confirmations on any checkpoint
        Recent, // settled, or six confirmations on one of the newest checkpoints
        Settled // below a final checkpoint that commits to its block
    }

    struct Rules {
        Accept accept;
        uint32 recentSpan; // how many blocks a checkpoint may lie below the latest, and be one of the newest
        uint32 maxAge; // in seconds; 0 for none
        bytes[] payers; // output scripts; the empty one stands for block rewards
    }

    struct Terms {
        Rules rules;
        bool checksPayers;
        uint32 latestCheckpoint;
        uint40 time;
    }

    /// @notice Returns the terms as of this block. Of the rules only the payers can change, and `checksPayers` never turns off.
    function terms() external view returns (Terms memory);
}
