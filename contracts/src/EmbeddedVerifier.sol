// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Calls} from "./Calls.sol";
import {FullCheck} from "./FullCheck.sol";
import {FullSpvVerifier} from "./FullSpvVerifier.sol";
import {IFullVerifier} from "./Interfaces.sol";
import {Payout} from "./Types.sol";

/// @notice Gives a full verifier's answer, without the gas of a call where the same rules and sources settle it here.
abstract contract EmbeddedVerifier is FullCheck {
    IFullVerifier public immutable fullVerifier;

    constructor(address fullVerifier_) FullCheck(sourcesOf(fullVerifier_)) {
        fullVerifier = IFullVerifier(fullVerifier_);
    }

    /// @dev The verifier has the last word on an address that the book does not give to the borrower.
    function verifyFull(bytes calldata proof) internal view returns (Payout[] memory payouts) {
        if (address(book) != address(0)) {
            uint256 unpaid;
            (payouts, unpaid) = checkFull(proof);
            if (unpaid == payouts.length) return payouts;
        }
        (payouts,) = Calls.payouts(address(fullVerifier), IFullVerifier.verifyPayouts.selector, proof);
    }

    function paysOutsideBook(bytes calldata, bytes20, address) internal pure override returns (bool) {
        return false;
    }

    /// @dev All zeros for a verifier of the first release, or of another make. One that adds rules must not have `sources`.
    function sourcesOf(address verifier) private view returns (Sources memory s) {
        (bool answers, bytes memory reply) = verifier.staticcall(abi.encodeCall(FullSpvVerifier.sources, ()));
        if (answers && reply.length != 0) s = abi.decode(reply, (Sources));
    }
}
